namespace Classroom.Web;

internal static class Excerpt
{
    /// <summary>The start of a text that may be too long to show, cut between whole characters.</summary>
    public static string Of(string text, int longest) =>
        text.Length > longest ? string.Concat(text.EnumerateRunes().Take(longest)) + "…" : text;
}
