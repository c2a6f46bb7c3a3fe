using System.Collections.Concurrent;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Classroom.Web;

/// <summary>
/// A machine's page of the documentation, which is embedded at build so that an offline lab has it. A translated heading gets the id of
/// the English one, so the address of a section works for every reader.
/// </summary>
/// <param name="Language">The reader's language if the manual is written in it, and otherwise English.</param>
/// <param name="Sections">The second-level headings, with their addresses.</param>
internal sealed record Manual(string Language, string Html, IReadOnlyList<(string Title, string Address)> Sections)
{
    private const string English = "en";

    private static readonly ConcurrentDictionary<(string Id, string Language), Manual> _rendered = [];

    private static readonly MarkdownPipeline _markdown =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).DisableHtml().Build();

    public static Manual Of(MachineDefinition machine, string readerLanguage) =>
        _rendered.GetOrAdd((machine.Id, LanguageOf(machine, readerLanguage)), key => Render(key.Id, key.Language));

    private static string LanguageOf(MachineDefinition machine, string wanted) => wanted == machine.CourseLanguage ? wanted : English;

    private static Manual Render(string id, string language)
    {
        var document = Parse(id, language);
        foreach (var link in document.Descendants<LinkInline>().ToList())
        {
            link.Url = Served(link.Url ?? "", id, language);
            if (link.Url is null)
            {
                link.ReplaceBy(new LiteralInline(TextOf(link)), copyChildren: false);
            }
        }

        foreach (var (heading, englishId) in document.Descendants<HeadingBlock>().Zip(HeadingIds(id, English)))
        {
            heading.GetAttributes().Id = englishId;
        }

        var sections = document.Descendants<HeadingBlock>().Where(heading => heading.Level == 2)
            .Select(heading => (TextOf(heading.Inline!), $"/manual/{id}#{heading.GetAttributes().Id}"));

        // A table or a listing that is wider than a phone scrolls, and so must be reachable by keyboard.
        var html = document.ToHtml(_markdown)
            .Replace("<table>", "<table class=\"table\" tabindex=\"0\">", StringComparison.Ordinal)
            .Replace("<pre>", "<pre tabindex=\"0\">", StringComparison.Ordinal)
            .Replace("&lt;br&gt;", "<br>", StringComparison.Ordinal);
        return new(language, html, [.. sections]);
    }

    private static MarkdownDocument Parse(string id, string language)
    {
        var resource = language == English ? $"manuals/{id}.md" : $"manuals/{language}/{id}.md";
        using var reader = new StreamReader(typeof(Manual).Assembly.GetManifestResourceStream(resource)!);

        // HTML is disabled, so the comments around the generated tables would be shown as text.
        var lines = reader.ReadToEnd().Split('\n').Where(line => !line.StartsWith("<!--", StringComparison.Ordinal));
        return Markdown.Parse(string.Join('\n', lines), _markdown);
    }

    private static List<string?> HeadingIds(string id, string language) =>
        [.. Parse(id, language).Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id)];

    /// <summary>Where a link leads on this server; null for a file that only the repository has.</summary>
    private static string? Served(string url, string id, string language)
    {
        var parts = url.Split('#', 2);
        if (MachineCatalogue.Find(parts[0].Length == 0 ? id : Path.ChangeExtension(parts[0], extension: null)) is not { } machine)
        {
            return url.StartsWith("https://", StringComparison.Ordinal) ? url : null;
        }

        if (parts is not [_, var section])
        {
            return $"/manual/{machine.Id}";
        }

        var position = HeadingIds(machine.Id, LanguageOf(machine, language)).IndexOf(section);
        return $"/manual/{machine.Id}#{HeadingIds(machine.Id, English).ElementAtOrDefault(position) ?? section}";
    }

    private static string TextOf(ContainerInline text) => string.Concat(text.Descendants()
        .Select(part => part switch { CodeInline code => code.Content, LiteralInline plain => plain.ToString(), _ => "" }));
}
