namespace Ens.Machine.EnsFamily;

/// <summary>Reads the source once, line by line, and leaves the labels in operands to be filled in at the end.</summary>
internal sealed class Assembler(Dialect dialect, AssemblyContext context)
{
    private readonly LabelTable _labels = new(dialect, context);
    private readonly ProgramBuilder _program = new(dialect, context);
    private bool _ended;

    public ProgramImage Assemble(IEnumerable<LineScanner> lines)
    {
        foreach (var line in lines.TakeWhile(_ => !_ended))
        {
            ReadLine(new(line, context));
        }

        return _program.Finish(_labels);
    }

    private void ReadLine(SourceLine line)
    {
        while (!line.IsFinished())
        {
            var start = line.Position;
            var word = line.TakeWord().ToString();
            var place = line.Since(start);
            line.Scanner.SkipBlanks();
            if (word.Length > 0 && line.Scanner.Take(':'))
            {
                _labels.Define(word, place, _program.Address);
                continue;
            }

            ReadStatement(line, word, place);
            _labels.EndStatement();
            return;
        }
    }

    private void ReadStatement(SourceLine line, string word, SourceText place)
    {
        var isInstruction = dialect.Opcodes.TryGetValue(word, out var opcode);
        if (word.Length == 0)
        {
            line.Reject("ens.expected-instruction");
        }
        else if (!isInstruction && !Dialect.Directives.Contains(word, StringComparer.OrdinalIgnoreCase))
        {
            context.Reject(place, Unknown(line, place.Excerpt));
        }
        else if (!dialect.AcceptsCase(word))
        {
            context.Reject(place, new("ens.mixed-case", word));
        }
        else if (isInstruction)
        {
            ReadInstruction(line, opcode, place.Start);
        }
        else
        {
            ReadDirective(line, word.ToUpperInvariant(), place.Start);
        }
    }

    private Message Unknown(SourceLine line, string word)
    {
        if (Dialect.Ens2025.Opcodes.ContainsKey(word))
        {
            return new("ens.only-in-2025", word);
        }

        return dialect.Keywords.Contains(line.TakeWord().ToString(), StringComparer.OrdinalIgnoreCase)
            ? new("ens.missing-colon", word)
            : context.UnknownMnemonic(word, dialect.Keywords);
    }

    private void ReadInstruction(SourceLine line, int opcode, int start)
    {
        if (new OperandReader(line, dialect, dialect.Forms[opcode]).TryRead(start, out var first, out var second))
        {
            _program.AddInstruction(opcode, first, second, line.Since(start));
        }

        if ((second.Label ?? first.Label) is { } label)
        {
            _labels.NoteUse(label);
        }
    }

    private void ReadDirective(SourceLine line, string directive, int start)
    {
        switch (directive)
        {
            case "DATA" when new DataReader(line, dialect) is var reader && reader.Read() is { } words:
                context.NoteData(line.Scanner.Line, reader.HasString ? DataKind.Text : DataKind.Cells);
                _program.AddData(words, line.Since(start));
                break;
            case "RES" when Evaluate(line) is { } size:
                _program.Reserve(size, line.Since(start));
                break;
            case "EQU":
                _labels.Equate(Evaluate(line), line.Since(start));
                break;
            case "ORG" when Evaluate(line) is { } address:
                _program.Address = (ushort)address;
                if (!dialect.Is2001)
                {
                    _labels.MoveWaiting(_program.Address);
                }

                break;
            case "END":
                _ended = line.IsFinished() || ReadTextAfterEnd(line);
                break;
        }
    }

    /// <summary>ENS2025 ignores whatever follows END, so a start address written there gets a warning.</summary>
    private bool ReadTextAfterEnd(SourceLine line)
    {
        var start = line.Position;
        line.SkipToken();
        if (dialect.Is2001)
        {
            return line.Error(start, new("ens.text-after-end"));
        }

        line.Warn(start, new("ens.text-after-end"));
        return true;
    }

    private int? Evaluate(SourceLine line) => new ExpressionReader(line, dialect, context.Limits.Nesting).Read();
}
