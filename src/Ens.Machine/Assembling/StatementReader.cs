namespace Ens.Machine;

/// <summary>Reads the words and marks of a line whose comment starts with <c>;</c>, and reports errors on it.</summary>
internal sealed class StatementReader(string text, int line, AssemblyContext context, Func<char, bool> isWordCharacter)
{
    public LineScanner Scanner { get; } = new(text, line);

    public bool AtEnd => Peek() == ';' || Scanner.AtEnd;

    /// <summary>The position of the next thing that is not blank.</summary>
    public int Start
    {
        get
        {
            Scanner.SkipBlanks();
            return Scanner.Position;
        }
    }

    public char Peek()
    {
        Scanner.SkipBlanks();
        return Scanner.Peek();
    }

    public bool Take(char c) => Peek() == c && Scanner.Take(c);

    /// <summary>The next word, which is empty when something else comes first.</summary>
    public SourceText TakeWord()
    {
        var start = Start;
        Scanner.TakeWhile(isWordCharacter);
        return Since(start);
    }

    /// <summary>Moves past <paramref name="keyword"/>, in any case, if it is the next word.</summary>
    public bool TakeKeyword(string keyword)
    {
        var start = Start;
        var found = Scanner.TakeWhile(isWordCharacter).Equals(keyword, StringComparison.OrdinalIgnoreCase);
        Scanner.Position = found ? Scanner.Position : start;
        return found;
    }

    /// <summary>What has been read from <paramref name="start"/> on, without the blanks after it.</summary>
    public SourceText Since(int start)
    {
        var end = Scanner.Position;
        while (end > start && LineScanner.IsBlank(Scanner.Text[end - 1]))
        {
            end--;
        }

        return new(Scanner.Text, Scanner.Line, start, end - start);
    }

    public bool ExpectEnd() => AtEnd || Unexpected();

    /// <summary>Reports whatever comes next. Always false.</summary>
    public bool Unexpected()
    {
        var start = Start;
        if (char.IsControl(Scanner.Peek()))
        {
            var code = $"U+{(int)Scanner.Text[Scanner.Position++]:X4}";
            return context.Reject(Since(start), new("unexpected-text", code));
        }

        Scanner.TakeWhile(c => c != ';' && !LineScanner.IsBlank(c) && !char.IsControl(c));
        return context.Reject(Since(start), new("unexpected-text", Since(start).Excerpt));
    }
}

/// <summary>A stretch of one source line.</summary>
internal readonly record struct SourceText(string LineText, int Line, int Start, int Length)
{
    private const int LongestExcerpt = 64;

    public ReadOnlySpan<char> Span => LineText.AsSpan(Start, Length);

    /// <summary>The text, cut short enough to quote in a message.</summary>
    public string Excerpt => Length <= LongestExcerpt
        ? ToString()
        : $"{Span[..(char.IsLowSurrogate(Span[LongestExcerpt]) ? LongestExcerpt - 1 : LongestExcerpt)]}…";

    public bool Is(string keyword) => Span.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => Span.ToString();
}

internal static class SourceTextDiagnostics
{
    /// <summary>Reports an error. Always false, so that a parser can return it.</summary>
    public static bool Reject(this AssemblyContext context, SourceText at, Message message)
    {
        context.Error(at.Line, at.Start + 1, at.Length, message);
        return false;
    }

    public static void Warn(this AssemblyContext context, SourceText at, Message message) =>
        context.Warning(at.Line, at.Start + 1, at.Length, message);

    public static bool CheckRange(this AssemblyContext context, SourceText at, long value, int least, int most) =>
        (value >= least && value <= most) || context.Reject(at, new("out-of-range", at.Excerpt, least, most));
}
