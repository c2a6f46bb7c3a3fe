namespace Ens.Machine.VonNeumann;

/// <summary>Reads a source once, line by line, and keeps its sections in their fixed order.</summary>
internal sealed class Assembler
{
    private readonly AssemblyContext _context;
    private readonly SymbolTable _symbols;
    private readonly Evaluator _evaluator;
    private readonly ProgramBuilder _image;
    private readonly StatementEncoder _encoder;
    private Section _section;
    private SourceText? _entry;
    private int _stackSize = VonNeumannMachine.DefaultStackSize;
    private int _codeStart;

    // The size after .DATOS or .CODIGO, checked when that section ends.
    private (SourceText Source, int Words)? _declared;

    public Assembler(AssemblyContext context)
    {
        _context = context;
        _symbols = new(context, StringComparer.Ordinal);
        _evaluator = new(context, _symbols);
        _image = new(context, _evaluator);
        _encoder = new(context, _evaluator, _image);
    }

    private enum Section
    {
        Constants,
        Origin,
        Entry,
        Stack,
        Data,
        Code,
        Ended,
    }

    public ProgramImage Assemble(IEnumerable<LineScanner> lines)
    {
        SourceText last = default;
        foreach (var line in lines.TakeWhile(_ => _section != Section.Ended))
        {
            last = new(line.Text, line.Line, 0, line.Text.Length);
            ReadLine(new(line, _context, Keywords.IsWordCharacter));
        }

        _evaluator.Layout = (_image.Origin, _codeStart, _image.Address);
        var symbols = _symbols.InSourceOrder();
        var program = new ProgramImage
        {
            Segments = [_image.Build()],
            Entry = (ushort)((_entry is { } label ? _evaluator.AddressOfLabel(label) : null) ?? _codeStart),
            StartValues = new Dictionary<string, int>(DeviceSettings.BasesNamedBy(symbols))
            {
                [VonNeumannMachine.StackStart] = (ushort)(_image.Address + _stackSize),
            },
            Statements = _image.Statements,
            Symbols = symbols,
        };
        if (_section != Section.Ended)
        {
            _context.Reject(last, new("vonneumann.missing-fin"));
        }

        return program;
    }

    private static InstructionForm[]? FindForms(SourceText word) =>
        InstructionTable.ByMnemonic.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word.Span, out var forms) ? forms : null;

    private void ReadLine(StatementReader line)
    {
        while (line.TakeLeadingWord() is { } word)
        {
            if (line.Take(':'))
            {
                DefineLabel(word);
                continue;
            }

            if (line.TakeKeyword("EQU"))
            {
                // The name is defined even when its line is wrong, so that its uses give no further errors.
                Require(_section == Section.Constants, word, "vonneumann.late-constant");
                Define(word, ReadKnownValue(line, short.MinValue) ?? 0, isAddress: false);
            }
            else if (IsLabelOfValues(line, word))
            {
                DefineLabel(word);
                _encoder.EncodeValues(line);
            }
            else
            {
                ReadStatement(line, word);
            }

            return;
        }
    }

    // In "JMP valor" the mistake is the operand, not a label called JMP.
    private static bool IsLabelOfValues(StatementReader line, SourceText word)
    {
        var start = line.Start;
        var found = line.TakeKeyword("VALOR") && !(line.AtEnd && Keywords.CheckName(word) is not null);
        line.Scanner.Position = found ? line.Scanner.Position : start;
        return found;
    }

    private void ReadStatement(StatementReader line, SourceText word)
    {
        if (FindForms(word) is { } forms)
        {
            RequireCode(word);
            _encoder.Encode(line, word, forms);
            return;
        }

        switch (word.Excerpt.ToUpperInvariant())
        {
            case "ORIGEN":
                // A late ORIGEN is not obeyed: moving the image would only cause more errors.
                _image.Origin = Enter(Section.Origin, word) ? ReadKnownValue(line, least: 0) ?? 0 : _image.Origin;
                break;
            case "INICIO":
                Enter(Section.Entry, word);
                _entry = ReadOnlyName(line);
                break;
            case ".PILA":
                Enter(Section.Stack, word);
                _stackSize = ReadSize(line, word)?.Words ?? VonNeumannMachine.DefaultStackSize;
                break;
            case ".DATOS":
                _declared = Enter(Section.Data, word) ? ReadSize(line, word) : _declared;
                break;
            case ".CODIGO":
                StartCode(line, word);
                break;
            case "FIN":
                EndCode(word);
                break;
            case "VALOR":
                Require(_section >= Section.Data, word, "vonneumann.outside-data");
                _encoder.EncodeValues(line);
                break;
            case "PROCEDIMIENTO":
                RequireCode(word);
                _encoder.FallsThrough = true;
                if (ReadOnlyName(line) is { } name)
                {
                    DefineLabel(name);
                }

                break;
            case "FINP":
                if (RequireCode(word) && line.ExpectEnd() && _encoder.FallsThrough)
                {
                    _context.Warn(word, new("vonneumann.missing-ret"));
                }

                break;
            default:
                RejectUnknown(line, word);
                break;
        }
    }

    private void RejectUnknown(StatementReader line, SourceText word)
    {
        if (Array.Find(Keywords.Directives, directive => word.Is(directive.Name)).Form is { } form)
        {
            _context.Reject(word, new("vonneumann.misplaced-word", word.Excerpt, form));
        }
        else if (FindForms(line.TakeWord()) is not null)
        {
            _context.Reject(word, new("vonneumann.label-needs-colon", word.Excerpt));
            DefineLabel(word);
        }
        else
        {
            _context.Reject(word, _context.UnknownMnemonic(word.Excerpt, Keywords.All));
        }

        if (_section == Section.Code)
        {
            _encoder.FallsThrough = false;
            _image.Add(word, 0);
        }
    }

    private void StartCode(StatementReader line, SourceText word)
    {
        if (!Enter(Section.Code, word))
        {
            return;
        }

        if (_declared is var (source, words))
        {
            PadData(source, words);
        }

        (_codeStart, _declared) = (_image.Address, ReadSize(line, word));
    }

    private void PadData(SourceText directive, int size)
    {
        var (end, used) = (_image.Address, _image.Address - _image.Origin);
        if (used > size)
        {
            _context.Reject(directive, new("vonneumann.too-much-data", size, used));
        }
        else if (_image.Add(directive, 0, size - used))
        {
            // The padding follows the data in memory, but its line comes before theirs.
            _image.EndStatement(directive.Line, end, isCode: false);
            _image.Statements.Sort((a, b) => a.Line.CompareTo(b.Line));
        }
    }

    private void EndCode(SourceText word)
    {
        if (RequireCode(word) && _declared is var (source, words) && _image.Address - _codeStart > words)
        {
            _context.Warn(source, new("vonneumann.too-much-code", words, _image.Address - _codeStart));
        }

        _section = Section.Ended;
    }

    private void Define(SourceText name, int value, bool isAddress) =>
        _ = Keywords.CheckName(name) is { } problem ? _context.Reject(name, problem) : _symbols.Define(name, value, isAddress);

    private void DefineLabel(SourceText name)
    {
        Define(name, _image.Address, isAddress: true);
        Require(_section >= Section.Data, name, "vonneumann.outside-data");
    }

    private bool Enter(Section section, SourceText word)
    {
        var inOrder = Require(section > _section, word, "vonneumann.out-of-order");
        _section = inOrder ? section : _section;
        return inOrder;
    }

    private bool RequireCode(SourceText word) => Require(_section == Section.Code, word, "vonneumann.outside-code");

    private bool Require(bool condition, SourceText word, string code) => condition || _context.Reject(word, new(code, word.Excerpt));

    private (SourceText Source, int Words)? ReadSize(StatementReader line, SourceText directive) =>
        !line.AtEnd && ReadKnownValue(line, least: 0) is { } words ? (line.Since(directive.Start), words) : null;

    private int? ReadKnownValue(StatementReader line, int least) =>
        new OperandReader(line, _context).ReadConstant() is { } constant && line.ExpectEnd()
            ? _evaluator.Evaluate(constant, least)
            : null;

    private SourceText? ReadOnlyName(StatementReader line) =>
        new OperandReader(line, _context).ReadName() is { } name && line.ExpectEnd() ? name : null;
}
