using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Resources;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Ens.Machine.Tests.Texts;

[Trait("Area", "Texts")]
public sealed partial class TranslationTests
{
    private static readonly Assembly _library = typeof(Message).Assembly;

    public static TheoryData<string> Machines => [.. MachineCatalogue.All.Select(machine => machine.Id)];

    // The files are read from the working copy, so that this covers the server's projects too.
    [Theory]
    [Trait("Area", "Workbench")]
    [InlineData("es")]
    [InlineData("pt")]
    public void EveryTextIsTranslatedWithTheSamePlaceholders(string language)
    {
        var files = Directory.EnumerateFiles(Repository.PathOf("src"), "*.resx", SearchOption.AllDirectories)
            .Where(file => !Path.HasExtension(Path.GetFileNameWithoutExtension(file)))
            .ToList();

        Assert.Contains(files, file => file.Contains("Classroom.Web", StringComparison.Ordinal));
        Assert.All(files, file => Assert.Equal(Shapes(file), Shapes(Path.ChangeExtension(file, $"{language}.resx"))));
    }

    [Theory]
    [InlineData("exercise.bad-quotes")]
    [InlineData("ens.unknown-escape")]
    public void ATextThatListsEscapesSpellsOutTheLineBreak(string code) => Assert.All(
        "en es pt".Split(' '),
        language => Assert.Contains(@"\n,", new Message(code).Format(CultureInfo.GetCultureInfo(language)), StringComparison.Ordinal));

    // A message's text is looked up in every file, so a second one under the same code would win or lose by chance.
    [Fact]
    public void NoCodeHasTwoDifferentTexts() => Assert.DoesNotContain(
        Files(_library).SelectMany(file => Texts(file)).Distinct().CountBy(text => text.Key), code => code.Value > 1);

    [Theory]
    [MemberData(nameof(Machines))]
    public void EverythingAMachineSaysOfItselfHasAText(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        Message[] messages =
        [
            machine.Summary,
            .. machine.Instructions.Concat(machine.Syntax.Directives).Select(instruction => instruction.Help),
            .. machine.Settings.Select(setting => setting.Label),
            .. machine.Settings.SelectMany(setting => setting.Choices).Select(SettingInfo.ChoiceLabel),
            .. Enum.GetValues<FaultKind>().Select(kind => new Fault(kind, 0).Describe()),
        ];

        Assert.All(messages, message =>
        {
            var text = MessageTexts.Machine.Find(message.Code, CultureInfo.InvariantCulture);
            Assert.True(text is not null, $"{message.Code} has no text.");
            Assert.InRange(CompositeFormat.Parse(text).MinimumArgumentCount, 0, message.Arguments.Count);
        });
    }

    private static IEnumerable<ResourceManager> Files(Assembly assembly) => assembly.GetManifestResourceNames()
        .Where(name => Path.GetExtension(name) == ".resources")
        .Select(name => new ResourceManager(Path.ChangeExtension(name, null), assembly));

    private static IEnumerable<(string Key, string Text)> Texts(ResourceManager file) =>
        file.GetResourceSet(CultureInfo.InvariantCulture, createIfNotExists: true, tryParents: false)!
            .Cast<DictionaryEntry>()
            .Select(entry => ((string)entry.Key, (string)entry.Value!));

    /// <summary>Each text that is not blank, as its key and the placeholders it uses. Parsing rejects a stray brace.</summary>
    private static IEnumerable<string> Shapes(string file) => XDocument.Load(file).Descendants("data")
        .Select(entry => (Key: (string?)entry.Attribute("name"), Text: (string?)entry.Element("value") ?? ""))
        .Where(entry => !string.IsNullOrWhiteSpace(entry.Text))
        .Select(entry => $"{entry.Key}/{CompositeFormat.Parse(entry.Text).MinimumArgumentCount} "
            + string.Concat(Placeholder().Matches(entry.Text).Select(match => match.Value).Distinct().Order(StringComparer.Ordinal)))
        .Order(StringComparer.Ordinal);

    [GeneratedRegex(@"\{\d+")]
    private static partial Regex Placeholder();
}
