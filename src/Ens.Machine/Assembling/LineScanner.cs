namespace Ens.Machine;

/// <summary>
/// A cursor over one source line. It treats the special blanks and quotes of code pasted from a PDF as plain ones,
/// so assemblers use its methods and never compare with a space or a quote themselves.
/// </summary>
internal sealed class LineScanner(string text, int line)
{
    /// <summary>What <see cref="Peek"/> gives past the end. It is not NUL, which real sources contain.</summary>
    public const char End = '\uFFFF';

    public string Text => text;

    /// <summary>The line's number, from 1.</summary>
    public int Line => line;

    public int Position { get; set; }

    public bool AtEnd => Position >= text.Length;

    public static bool IsBlank(char c) =>
        c is ' ' or '\t' or '\v' or '\f' or '\u00A0' or (>= '\u2000' and <= '\u200B') or '\u202F' or '\u2060' or '\u3000' or '\uFEFF';

    public static bool IsDoubleQuote(char c) => c is '"' or '\u201C' or '\u201D' or '\u201E';

    public static bool IsSingleQuote(char c) => c is '\'' or '\u2018' or '\u2019' or '\u00B4';

    /// <summary>A plain quote is closed only by the same character, so that typographic ones inside a string stay text.</summary>
    public static bool Closes(char opening, char c) =>
        opening is '"' or '\'' ? c == opening : IsDoubleQuote(opening) ? IsDoubleQuote(c) : IsSingleQuote(c);

    public static bool IsNameCharacter(char c) => char.IsAsciiLetterOrDigit(c) || c == '_';

    public char Peek(int ahead = 0) => Position + ahead < text.Length ? text[Position + ahead] : End;

    public void SkipBlanks() => TakeWhile(IsBlank);

    /// <summary>What has been read from <paramref name="start"/> on.</summary>
    public SourceText Since(int start) => new(text, line, start, Position - start);

    /// <summary>The same without the blanks after it.</summary>
    public SourceText TrimmedSince(int start)
    {
        var end = Position;
        while (end > start && IsBlank(text[end - 1]))
        {
            end--;
        }

        return new(text, line, start, end - start);
    }

    /// <summary>Moves past <paramref name="c"/> if it is next.</summary>
    public bool Take(char c)
    {
        var found = Peek() == c;
        Position += found ? 1 : 0;
        return found;
    }

    public ReadOnlySpan<char> TakeWhile(Func<char, bool> belongs)
    {
        var start = Position;
        while (!AtEnd && belongs(text[Position]))
        {
            Position++;
        }

        return text.AsSpan(start, Position - start);
    }
}
