namespace Ens.Machine;

/// <summary>A range of characters in one source line.</summary>
internal readonly record struct SourceText(string LineText, int Line, int Start, int Length)
{
    private const int LongestExcerpt = 64;

    public ReadOnlySpan<char> Span => LineText.AsSpan(Start, Length);

    /// <summary>The text, cut short enough to quote in a message.</summary>
    public string Excerpt => Shorten(Span);

    public static string Shorten(ReadOnlySpan<char> text) => text.Length <= LongestExcerpt
        ? text.ToString()
        : $"{text[..(char.IsLowSurrogate(text[LongestExcerpt]) ? LongestExcerpt - 1 : LongestExcerpt)]}…";

    public bool Is(string keyword) => Span.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => Span.ToString();
}
