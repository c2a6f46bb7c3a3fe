namespace Ens.Machine.VonNeumann;

/// <summary>An operand as it was written: a register, perhaps in brackets, or else a constant.</summary>
internal sealed record Operand(SourceText Source, int Register = 0, bool IsPointer = false, Constant? Value = null)
{
    public bool Suits(OperandKind kind) =>
        Value is null ? kind == (IsPointer ? OperandKind.Pointer : OperandKind.Register) : !InstructionForm.IsRegister(kind);
}

/// <summary>Reads operands, constants and strings. Each method gives null after reporting an error.</summary>
internal readonly struct OperandReader(StatementReader line, AssemblyContext context)
{
    public Operand? ReadOperand()
    {
        var start = line.Start;
        var pointer = line.Take('[');
        if (line.TakeWord().Span is ['R' or 'r', >= '0' and <= '7' and var digit] && (!pointer || line.Take(']')))
        {
            return new(line.Since(start), digit - '0', pointer);
        }

        if (pointer)
        {
            line.Take(']');
            return Reject<Operand>(line.Since(start), new("vonneumann.bad-pointer"));
        }

        line.Scanner.Position = start;
        return ReadConstant() is { } value ? new(value.Source, Value: value) : null;
    }

    public Constant? ReadConstant(int depth = 0)
    {
        var start = line.Start;
        if (LineScanner.IsSingleQuote(line.Peek()))
        {
            return ReadCharacter();
        }

        if (LineScanner.IsDoubleQuote(line.Peek()))
        {
            return ReadString() is null ? null : Reject<Constant>(line.Since(start), new("vonneumann.string-not-allowed"));
        }

        if (line.Peek() is '-' or (>= '0' and <= '9'))
        {
            return ReadNumber();
        }

        var word = line.TakeWord();
        if (word.Is("BYTEALTO") || word.Is("BYTEBAJO"))
        {
            return depth >= context.Limits.Nesting ? Reject<Constant>(word, new("expression-too-deep", context.Limits.Nesting))
                : ReadConstant(depth + 1) is { } whole ? new Constant.Half(line.Since(start), word.Is("BYTEALTO"), whole)
                : null;
        }

        if (word.Is("DIRECCION"))
        {
            return ReadName() is { } label ? new Constant.Address(line.Since(start), label) : null;
        }

        if (word.Is("@DATOS") || word.Is("@CODIGO") || word.Is("@PILA"))
        {
            return new Constant.Address(word, word);
        }

        return IsName(word, missing: "vonneumann.missing-value") ? new Constant.Name(word) : null;
    }

    public SourceText? ReadName() => line.TakeWord() is var word && IsName(word, missing: "vonneumann.missing-name") ? word : null;

    /// <summary>The characters between double quotes. There are no escapes.</summary>
    public string? ReadString()
    {
        var (start, scanner) = (line.Start, line.Scanner);
        var opening = scanner.Text[scanner.Position++];
        var text = scanner.TakeWhile(c => !LineScanner.Closes(opening, c)).ToString();
        if (scanner.AtEnd)
        {
            return Reject<string>(line.Since(start), new("unclosed-string"));
        }

        scanner.Position++;
        return IsLatin1(text, line.Since(start)) ? text : null;
    }

    private Constant.Literal? ReadCharacter()
    {
        var (start, scanner) = (line.Start, line.Scanner);
        var character = scanner.Peek(1);
        if (!LineScanner.Closes(scanner.Peek(), scanner.Peek(2)))
        {
            scanner.TakeWhile(c => !LineScanner.IsBlank(c));
            return Reject<Constant.Literal>(line.Since(start), new("vonneumann.bad-character"));
        }

        scanner.Position += 3;
        return IsLatin1([character], line.Since(start)) ? new(line.Since(start), character) : null;
    }

    private Constant.Literal? ReadNumber()
    {
        var start = line.Start;
        var negative = line.Take('-');
        var digits = line.Scanner.TakeWhile(Keywords.IsWordCharacter);
        var source = line.Since(start);
        return (negative ? -Numbers.ParseDigits(digits, 10) : SuffixedNumber.Parse(digits)) is { } value
            ? new(source, value)
            : Reject<Constant.Literal>(source, new("vonneumann.bad-number", source.Excerpt));
    }

    private bool IsName(SourceText word, string missing) => word.Length > 0
        ? Keywords.CheckName(word) is not { } problem || context.Reject(word, problem)
        : line.AtEnd ? context.Reject(word, new(missing)) : line.Unexpected();

    private bool IsLatin1(ReadOnlySpan<char> text, SourceText source) =>
        !text.ContainsAnyExceptInRange('\0', '\u00FF') || context.Reject(source, new("vonneumann.not-latin-1"));

    private T? Reject<T>(SourceText at, Message message)
        where T : class
    {
        context.Reject(at, message);
        return null;
    }
}
