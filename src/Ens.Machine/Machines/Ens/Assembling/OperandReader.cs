namespace Ens.Machine.EnsFamily;

/// <summary>An operand in the source. When it names a label, its value is 0 until labels are resolved.</summary>
internal readonly record struct WrittenOperand(Operand Operand, string? Label, SourceText Place);

/// <summary>Reads an instruction's operands and checks them against its row of the table.</summary>
internal readonly struct OperandReader(SourceLine line, Dialect dialect, InstructionForm form)
{
    private LineScanner Scanner => line.Scanner;

    public bool TryRead(int mnemonicAt, out WrittenOperand first, out WrittenOperand second)
    {
        (first, second) = (default, default);
        if (form.OperandCount >= 1 && !TryRead(mnemonicAt, form.First, 1, out first))
        {
            return false;
        }

        if (form.OperandCount == 2 && !(TakeComma() && TryRead(mnemonicAt, form.Second, 2, out second)))
        {
            return false;
        }

        return line.IsFinished() || RejectRest();
    }

    private static bool StartsOperand(char c) => c is '#' or '.' or '/' or '[' or '$';

    // A line that simply ends is reported as a missing operand, not as a missing comma.
    private bool TakeComma() => line.IsFinished() || Scanner.Take(',') || RejectRest(wantsComma: true);

    private bool RejectRest(bool wantsComma = false)
    {
        var (start, next) = (line.Position, Scanner.Peek());
        var afterBlank = LineScanner.IsBlank(Scanner.Peek(-1));
        if (form.OperandCount > 0 && (next is '+' or '-' or '*' or '%' || (next == '/' && !afterBlank)))
        {
            return line.Reject("ens.expression-in-operand");
        }

        line.SkipToken();
        return line.Error(start, next switch
        {
            _ when wantsComma && (afterBlank || StartsOperand(next)) => new("missing-comma"),
            _ when next == ',' || StartsOperand(next) => new("ens.extra-operand", form.Mnemonic, form.Pattern),
            _ => new("unexpected-text", line.Quote(start)),
        });
    }

    private bool TryRead(int mnemonicAt, OperandUse use, int number, out WrittenOperand written)
    {
        written = default;
        if (line.IsFinished() || Scanner.Peek() == ',')
        {
            return line.Error(mnemonicAt, new("ens.missing-operand", form.Mnemonic, form.Pattern));
        }

        var start = line.Position;
        if (!StartsOperand(Scanner.Peek()))
        {
            return RejectUnprefixed(use);
        }

        string? label = null;
        var prefix = Scanner.Text[Scanner.Position++];
        var read = prefix switch
        {
            '.' => ReadRegister(start) is { } register ? new Operand(Mode.Register, register) : null,
            '[' => ReadBracketedRegister(start) is { } register ? new Operand(Mode.Indirect, register) : null,
            _ => ReadValue(start, prefix, out label),
        };
        if (read is not { } operand)
        {
            return false;
        }

        written = new(operand, label, line.Since(start));
        return dialect.Allows(use, operand.Mode)
            || line.Error(start, new("ens.mode-not-allowed", line.Quote(start), number, form.Mnemonic, dialect.ListModes(use)));
    }

    /// <summary>Beginners leave out the sign that names the mode, so the likely spellings are offered.</summary>
    private bool RejectUnprefixed(OperandUse use)
    {
        var start = line.Position;
        Scanner.Take('-');
        if (line.TakeWord().IsEmpty)
        {
            Scanner.Position = start;
            return line.Reject("ens.bad-operand", dialect.ListModes(use));
        }

        var word = line.Quote(start);
        Mode[] likely = Register.Find(word) >= 0 ? [Mode.Register, Mode.Indirect] : [Mode.Immediate, Mode.Memory, Mode.Relative];
        var allows = dialect.Allows;
        var spellings = likely.Where(mode => allows(use, mode)).Select(mode => Operand.Spell(mode, word));
        return line.Error(start, new("ens.missing-prefix", word, string.Join(", ", spellings)));
    }

    private Operand? ReadValue(int start, char prefix, out string? label)
    {
        label = null;
        var valueAt = line.Position;
        var isNumber = Scanner.Take('-') || char.IsAsciiDigit(Scanner.Peek());
        var word = line.TakeWord();
        if (!isNumber && word.IsEmpty)
        {
            line.Error(start, new("ens.expected-value", prefix));
            return null;
        }

        var mode = prefix switch
        {
            '/' => Mode.Memory,
            '$' => Mode.Relative,
            _ => Scanner.Take('[') ? ReadIndex(start) : Mode.Immediate,
        };
        if (mode == Mode.None)
        {
            return null;
        }

        if (!isNumber)
        {
            label = word.ToString();
            return new(mode, 0);
        }

        // The range depends on the mode, which is known only after the number.
        (var end, Scanner.Position) = (line.Position, valueAt);
        var number = dialect.IsWide(mode) ? line.TakeNumber(Word.Least, Word.Most) : line.TakeNumber(sbyte.MinValue, byte.MaxValue);
        Scanner.Position = end;
        return number is { } value ? new(mode, (int)value) : null;
    }

    private Mode ReadIndex(int start)
    {
        switch (ReadBracketedRegister(start))
        {
            case Register.Ix:
                return Mode.IndexedIx;
            case Register.Iy:
                return Mode.IndexedIy;
            case Register.Sp when !dialect.Is2001:
                return Mode.IndexedSp;
            case not null:
                line.Error(start, new("ens.bad-index", dialect.Is2001 ? ".IX, .IY" : ".IX, .IY, .SP"));
                break;
        }

        return Mode.None;
    }

    private int? ReadBracketedRegister(int start)
    {
        // After a bad register the line already has its error, and keeps that one.
        if (Scanner.Take('.') && ReadRegister(line.Position - 1) is { } register && Scanner.Take(']'))
        {
            return register;
        }

        Scanner.TakeWhile(static c => c is not (',' or ';'));
        line.Error(start, new("ens.bad-brackets"));
        return null;
    }

    private int? ReadRegister(int start)
    {
        var name = line.TakeWord();
        var register = Register.Find(name);
        if (register >= 0 && dialect.AcceptsCase(name))
        {
            return register;
        }

        line.Error(start, new(register < 0 ? "ens.unknown-register" : "ens.mixed-case", line.Quote(start)));
        return null;
    }
}
