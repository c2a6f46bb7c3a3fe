namespace Ens.Machine;

/// <summary>Reads the words and punctuation of a line whose comment starts with <c>;</c>, and reports errors on it.</summary>
internal sealed class StatementReader(LineScanner scanner, AssemblyContext context, Func<char, bool> isWordCharacter)
{
    public LineScanner Scanner => scanner;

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

    /// <summary>The label or keyword that must come next; null at the end of the line, or after reporting something else.</summary>
    public SourceText? TakeLeadingWord()
    {
        if (TakeWord() is { Length: > 0 } word)
        {
            return word;
        }

        ExpectEnd();
        return null;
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
    public SourceText Since(int start) => Scanner.TrimmedSince(start);

    public bool ExpectEnd() => AtEnd || Unexpected();

    /// <summary>After the last item of a list, another word is reported as a missing comma.</summary>
    public bool ExpectEndOfList() => TakeWord() is { Length: > 0 } stray ? context.Reject(stray, new("missing-comma")) : ExpectEnd();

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
