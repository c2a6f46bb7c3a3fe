using System.Net;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Classroom.Web;

/// <summary>Turns an exercise's Markdown into HTML that runs nothing and loads nothing.</summary>
internal static partial class StatementHtml
{
    // The page around a statement has the headings of levels 1 and 2.
    private const int LevelsOfPage = 2;
    private const int DeepestLevel = 6;

    private static readonly MarkdownPipeline _markdown = new MarkdownPipelineBuilder().DisableHtml().UsePipeTables().Build();

    // A whole class shows one statement, so it is rendered once for all their pages.
    private static readonly ConditionalWeakTable<string, string> _rendered = [];

    public static string Of(string markdown) => _rendered.GetValue(markdown, Render);

    private static string Render(string markdown)
    {
        try
        {
            var document = Markdown.Parse(markdown, _markdown);
            foreach (var node in document.Descendants().ToList())
            {
                Tame(node);
            }

            return document.ToHtml(_markdown);
        }
        catch (ArgumentException)
        {
            // Markdig refuses text that nests too deeply.
            return $"<pre>{WebUtility.HtmlEncode(markdown)}</pre>";
        }
    }

    private static void Tame(MarkdownObject node)
    {
        switch (node)
        {
            case HeadingBlock heading:
                heading.Level = Math.Min(heading.Level + LevelsOfPage, DeepestLevel);
                break;
            case LinkInline { IsImage: true } image when EmbeddedImage().IsMatch(image.Url ?? ""):
                break;
            case LinkInline link when WebAddress().IsMatch(link.Url ?? ""):
                link.IsImage = false;
                OpenApart(link);
                break;
            case LinkInline link:
                link.ReplaceBy(new ContainerInline(), copyChildren: true);
                break;
            case AutolinkInline link when link.IsEmail || WebAddress().IsMatch(link.Url):
                OpenApart(link);
                break;
            case AutolinkInline link:
                link.ReplaceBy(new LiteralInline(link.Url));
                break;
        }
    }

    private static void OpenApart(Inline link)
    {
        link.GetAttributes().AddProperty("target", "_blank");
        link.GetAttributes().AddProperty("rel", "noopener noreferrer");
    }

    [GeneratedRegex("^(https?://|mailto:|/manual/)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WebAddress();

    [GeneratedRegex("^data:image/(png|jpeg|gif|webp);base64,")]
    private static partial Regex EmbeddedImage();
}
