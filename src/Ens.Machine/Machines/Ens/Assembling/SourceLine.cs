namespace Ens.Machine.EnsFamily;

/// <summary>One line being read, with the tokens and reports that every part of the assembler needs.</summary>
internal sealed class SourceLine(LineScanner scanner, AssemblyContext context)
{
    public LineScanner Scanner => scanner;

    public int Position => scanner.Position;

    /// <summary>Skips blanks and tells whether only a comment is left.</summary>
    public bool IsFinished()
    {
        scanner.SkipBlanks();
        return scanner.AtEnd || scanner.Peek() == ';';
    }

    /// <summary>Takes letters, digits and underscores. Accented letters are taken too, to be reported as part of their word.</summary>
    public ReadOnlySpan<char> TakeWord() => scanner.TakeWhile(static c => c == '_' || char.IsLetterOrDigit(c));

    /// <summary>Takes a number between two bounds; null after an error.</summary>
    public long? TakeNumber(long least, long most)
    {
        var start = Position;
        scanner.Take('-');
        TakeWord();
        var number = Numbers.Parse(scanner.Text.AsSpan(start..Position));
        if (number >= least && number <= most)
        {
            return number;
        }

        Error(start, number is null ? new("bad-number", Quote(start)) : new("out-of-range", Quote(start), least, most));
        return null;
    }

    /// <summary>What has been read since <paramref name="start"/>.</summary>
    public SourceText Since(int start) => scanner.TrimmedSince(start);

    /// <summary>The text read since <paramref name="start"/>, short enough for a message.</summary>
    public string Quote(int start) => Since(start).Excerpt;

    /// <summary>Reports what has been read since <paramref name="start"/>. Always false, for the caller to return.</summary>
    public bool Error(int start, Message message) => context.Reject(Since(start), message);

    public void Warn(int start, Message message) => context.Warn(Since(start), message);

    /// <summary>Moves past the next token, to underline it.</summary>
    public void SkipToken()
    {
        if (scanner.TakeWhile(static c => c is not (',' or ';') && !LineScanner.IsBlank(c)).IsEmpty)
        {
            scanner.Take(',');
        }
    }

    /// <summary>Reports the next token with a message whose first argument it is. Always false.</summary>
    public bool Reject(string code, string detail = "")
    {
        var start = Position;
        SkipToken();
        return Error(start, detail.Length == 0 ? new(code, Quote(start)) : new(code, Quote(start), detail));
    }
}
