using System.Text.RegularExpressions;

namespace Classroom.Web;

/// <summary>Finds the web addresses in a text: those that start with <c>http://</c>, <c>https://</c> or <c>www.</c>.</summary>
internal static partial class WebAddresses
{
    private const string SentencePunctuation = ".,;:!?'’…";

    /// <summary>The whole text in order. A piece that is an address comes with the address to open.</summary>
    public static IEnumerable<(string Text, string? Address)> Split(string text)
    {
        var done = 0;
        foreach (Match match in Candidate().Matches(text))
        {
            var written = WithoutSentenceEnd(match.Value);
            var address = match.Groups["www"].Success ? $"https://{written}" : written;
            if (written.Length > match.Groups["start"].Length && Uri.TryCreate(address, UriKind.Absolute, out _))
            {
                yield return (text[done..match.Index], null);
                yield return (written, address);
                done = match.Index + written.Length;
            }
        }

        yield return (text[done..], null);
    }

    // A closing bracket belongs to the address only when the address also has the opening one.
    private static string WithoutSentenceEnd(string candidate)
    {
        var address = candidate.AsSpan();
        while (SentencePunctuation.Contains(address[^1], StringComparison.Ordinal)
            || (address[^1] == ')' && address.Count(')') > address.Count('('))
            || (address[^1] == ']' && address.Count(']') > address.Count('[')))
        {
            address = address[..^1];
        }

        return new(address);
    }

    [GeneratedRegex("""(?<![\w@.])(?<start>https?://|(?<www>www\.))[^\s<>"“”«»]+""", RegexOptions.IgnoreCase)]
    private static partial Regex Candidate();
}
