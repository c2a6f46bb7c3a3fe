namespace Ens.Machine.Reg32;

/// <summary>Matches each line against the patterns of its mnemonic, then fills in the labels that came after their use.</summary>
internal sealed class Assembler(AssemblyContext context)
{
    private readonly List<Instruction> _instructions = [];
    private readonly List<Statement> _statements = [];
    private readonly SymbolTable _labels = new(context, StringComparer.OrdinalIgnoreCase);
    private readonly List<(int Instruction, SourceText Label)> _uses = [];

    public ProgramImage Assemble(IEnumerable<LineScanner> lines)
    {
        foreach (var line in lines)
        {
            ReadLine(line);
        }

        foreach (var (number, label) in _uses)
        {
            if (_labels.Find(label) is { } symbol)
            {
                _instructions[number] = _instructions[number] with { Value = symbol.Value };
            }
            else
            {
                context.Reject(label, _labels.Undefined(label));
            }
        }

        List<uint> code = new(2 * _instructions.Count);
        _instructions.ForEach(instruction => instruction.AddTo(code));
        return new() { Code = code, Statements = _statements, Symbols = _labels.InSourceOrder() };
    }

    private static InstructionForm[]? FindForms(Token word) =>
        InstructionTable.ByMnemonic.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word.Text, out var forms) ? forms : null;

    private static bool Matches(string part, Token token) => part switch
    {
        "ri" or "rj" or "rk" => token.Register is not null,
        "n" => token.Number is not null,
        "L" => token.IsName,
        _ => token.Text.Equals(part, StringComparison.OrdinalIgnoreCase),
    };

    private static InstructionForm[] Narrow(InstructionForm[] forms, int position, Token token) =>
        Array.FindAll(forms, form => Matches(PartAt(form, position), token));

    /// <summary>What is wrong with a token that none of the remaining forms takes at this position.</summary>
    private static Message Explain(Token token, InstructionForm[] forms, int position)
    {
        var mnemonic = forms[0].Mnemonic;
        var usage = string.Join(" | ", InstructionTable.ByMnemonic[mnemonic].Select(form => form.Pattern));
        string[] expected = [.. forms.Select(form => PartAt(form, position))];
        return expected switch
        {
            _ when token.IsEnd => new("reg32.unfinished", mnemonic, usage),
            _ when token.Text is ";" => new("reg32.semicolon"),
            ["", ..] => new("unexpected-text", token.Place.Excerpt),
            [",", ..] when token.IsName || token.IsNumeric => new("missing-comma"),
            ["L"] => new("reg32.label-expected", token.Place.Excerpt),
            ["n", ..] when token.IsNumeric => token.Text[1..].ContainsAnyExceptInRange('0', '9')
                ? new("reg32.not-decimal", token.Place.Excerpt)
                : new("out-of-range", token.Place.Excerpt, int.MinValue, int.MaxValue),
            ["ri" or "rj" or "rk", ..] when token.IsNumeric => new("reg32.register-expected", token.Place.Excerpt),
            [.., "ri" or "rj" or "rk"] when token.IsName => new("reg32.unknown-register", token.Place.Excerpt, usage),
            _ => new("wrong-operands", mnemonic, usage),
        };
    }

    private static string PartAt(InstructionForm form, int position) => position < form.Parts.Length ? form.Parts[position] : "";

    private void ReadLine(LineScanner scanner)
    {
        var (word, next) = (Token.Read(scanner), Token.Read(scanner));
        for (; next.Text is ":"; (word, next) = (Token.Read(scanner), Token.Read(scanner)))
        {
            Define(word);
        }

        if (FindForms(word) is { } forms)
        {
            ReadOperands(scanner, next, forms);
        }
        else if (!word.IsEnd)
        {
            context.Reject(word.Place, word switch
            {
                { Text: ";" } => new("reg32.semicolon"),
                { IsName: false } => new("unexpected-text", word.Place.Excerpt),
                _ when FindForms(next) is not null => new("reg32.missing-colon", word.Place.Excerpt),
                _ => context.UnknownMnemonic(word.Place.Excerpt, InstructionTable.ByMnemonic.Keys),
            });
        }
    }

    private void Define(Token label)
    {
        if (label.IsName)
        {
            _labels.Define(label.Place, _instructions.Count);
        }
        else
        {
            context.Reject(label.Place, new("reg32.bad-label", label.Place.Excerpt));
        }
    }

    /// <summary>Each token removes the forms that do not match it. At the end of the line, one form remains.</summary>
    private void ReadOperands(LineScanner scanner, Token token, InstructionForm[] forms)
    {
        var instruction = new Instruction { J = Instruction.NoRegister };
        Token? label = null;
        for (var position = 1; ; position++, token = Token.Read(scanner))
        {
            var matching = forms is [var only] && Matches(PartAt(only, position), token) ? forms : Narrow(forms, position, token);
            if (matching.Length == 0)
            {
                context.Reject(token.Place, Explain(token, forms, position));
                return;
            }

            forms = matching;
            var part = PartAt(forms[0], position);
            if (token.IsEnd)
            {
                break;
            }

            label = part == "L" ? token : label;
            instruction = (part, token.Register) switch
            {
                ("ri", { } register) => instruction with { I = register },
                ("rj", { } register) => instruction with { J = register },
                ("rk", { } register) => instruction with { K = register },
                ("n", _) => instruction with { Value = token.Number.GetValueOrDefault() },
                _ => instruction,
            };
        }

        if (label is { } earlier && _labels.Find(earlier.Place) is { } symbol)
        {
            instruction = instruction with { Value = symbol.Value };
        }
        else if (label is { } used)
        {
            _uses.Add((_instructions.Count, used.Place));
        }

        _statements.Add(new(scanner.Line, _instructions.Count, 1, IsCode: true));
        _instructions.Add(instruction with { Operation = forms[0].Operation });
    }
}
