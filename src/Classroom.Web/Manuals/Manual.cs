using System.Collections.Concurrent;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Classroom.Web;

/// <summary>A machine's page of the documentation, which is embedded at build so that an offline lab has it.</summary>
/// <param name="Sections">The second-level headings, with their addresses.</param>
internal sealed record Manual(string Html, IReadOnlyList<(string Title, string Address)> Sections)
{
    private static readonly ConcurrentDictionary<string, Manual> _rendered = [];

    private static readonly MarkdownPipeline _markdown =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).DisableHtml().Build();

    public static Manual Of(MachineDefinition machine) => _rendered.GetOrAdd(machine.Id, Render);

    private static Manual Render(string id)
    {
        using var reader = new StreamReader(typeof(Manual).Assembly.GetManifestResourceStream($"manuals/{id}.md")!);
        var document = Markdown.Parse(reader.ReadToEnd(), _markdown);
        foreach (var link in document.Descendants<LinkInline>().ToList())
        {
            link.Url = Served(link.Url ?? "", id);
            if (link.Url is null)
            {
                link.ReplaceBy(new LiteralInline(TextOf(link)), copyChildren: false);
            }
        }

        var sections = document.Descendants<HeadingBlock>().Where(heading => heading.Level == 2)
            .Select(heading => (TextOf(heading.Inline!), $"/manual/{id}#{heading.GetAttributes().Id}"));

        // A table or a listing that is wider than a phone scrolls, and so must be reachable by keyboard.
        var html = document.ToHtml(_markdown)
            .Replace("<table>", "<table class=\"table\" tabindex=\"0\">", StringComparison.Ordinal)
            .Replace("<pre>", "<pre tabindex=\"0\">", StringComparison.Ordinal);
        return new(html, [.. sections]);
    }

    /// <summary>Where a link leads on this server; null for a file that only the repository has.</summary>
    private static string? Served(string url, string id)
    {
        var path = url.Split('#')[0];
        var machine = MachineCatalogue.Find(path.Length == 0 ? id : Path.ChangeExtension(path, extension: null));
        return machine is not null ? $"/manual/{machine.Id}{url[path.Length..]}"
            : url.StartsWith("https://", StringComparison.Ordinal) ? url
            : null;
    }

    private static string TextOf(ContainerInline text) => string.Concat(text.Descendants()
        .Select(part => part switch { CodeInline code => code.Content, LiteralInline plain => plain.ToString(), _ => "" }));
}
