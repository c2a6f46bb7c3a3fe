using System.Net;
using System.Text.RegularExpressions;

namespace Ens.Cli;

/// <summary>A program that was pasted into Moodle's text box, which the download holds as a page of HTML.</summary>
internal static partial class OnlineText
{
    public const string FileName = "onlinetext.html";

    public static string Source(string html) =>
        WebUtility.HtmlDecode(Tag().Replace(LineEnd().Replace(html, "\n"), "")).Replace('\u00A0', ' ');

    // Editors also put a real line end after the tag, which would double every line and change the line numbers.
    [GeneratedRegex(@"<(?:br\s*/?|/p|/div|/li|/pre)>\n?", RegexOptions.IgnoreCase)]
    private static partial Regex LineEnd();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();
}
