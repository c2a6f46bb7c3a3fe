using System.Text.RegularExpressions;
using System.Xml.Linq;
using Classroom.Web;

namespace Classroom.Tests.Api.Reference;

/// <summary>The codes that the server refuses with, from the resource files that hold their texts.</summary>
internal static partial class RefusalCodes
{
    // The library's messages that the server passes on as refusals.
    private static readonly string[] _libraryCodes =
    [
        "out-of-range", "setting-not-a-choice", "setting-not-a-number", "setting-not-a-multiple", "source-too-large", "source-too-long",
        "exercise.not-a-choice",
    ];

    public static IEnumerable<(string Code, string Text)> Listed() => Texts("Classroom.Grains", "*RefusalText.resx")
        .Concat(Texts("Ens.Machine", "*Text.resx").Where(text => _libraryCodes.Contains(text.Code)).Distinct())
        .OrderBy(text => text.Code, StringComparer.Ordinal);

    public static string Table() => MarkdownTable.Of(
        "Code, HTTP, Text in English",
        Listed().Select(refusal => new[] { $"`{refusal.Code}`", $"{Refusals.StatusOf(refusal.Code)}", refusal.Text }));

    public static IEnumerable<string> UsedInSource() =>
        from project in Directory.GetDirectories(Repository.PathOf("src"), "Classroom.*")
        from file in Directory.GetFiles(project, "*.cs", SearchOption.AllDirectories)
        from refusal in CodeInRefusal().Matches(File.ReadAllText(file))
        select refusal.Groups[1].Value;

    private static IEnumerable<(string Code, string Text)> Texts(string project, string pattern) =>
        from file in Directory.GetFiles(Repository.PathOf("src", project), pattern, SearchOption.AllDirectories)
        from entry in XDocument.Load(file).Descendants("data")
        select (entry.Attribute("name")!.Value, entry.Element("value")!.Value);

    [GeneratedRegex("""
        RefusedException(?:\.ThrowIf)?\([^;"]*"([a-z]+(?:[-.][a-z]+)+)"
        """)]
    private static partial Regex CodeInRefusal();
}
