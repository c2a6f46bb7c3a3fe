namespace Ens.Machine.Mv2021;

/// <summary>Two passes: the first splits the lines and gives each a cell, the second encodes them.</summary>
internal sealed class Assembler
{
    private const int UndefinedField = 0xFFF;

    private readonly AssemblyContext _context;
    private readonly Dictionary<string, Symbol> _labels = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<SourceLine> _code = [];

    public Assembler(IReadOnlyList<string> lines, AssemblyContext context)
    {
        _context = context;
        for (var i = 0; i < lines.Count; i++)
        {
            Lines.Add(Place(new(lines[i], i + 1)));
        }

        _code.ForEach(Encode);
    }

    public List<SourceLine> Lines { get; } = [];

    public ProgramImage ToImage() => new()
    {
        Segments = _code.Count == 0 ? [] : [new(0, _code.ConvertAll(line => line.Word))],
        Statements = _code.ConvertAll(line => new Statement(line.Number, line.Address!.Value, 1, IsCode: true)),
        Symbols = [.. _labels.Values],
    };

    private SourceLine Place(SourceLine line)
    {
        new LineParser(line, _context).Parse();
        if (line.Label is { } label && !_labels.TryAdd(label.Text, new(label.Text, _code.Count, line.Number)))
        {
            Error(line, label, new("duplicate-label", LineParser.Quote(label.Text), _labels[label.Text].Line));
            line.IsMalformed = true;
        }

        if (line.Mnemonic is not null || line.IsMalformed)
        {
            if (_code.Count == Mv2021Machine.Cells)
            {
                Error(line, line.Mnemonic ?? new("", 1), new("past-end-of-memory", Mv2021Machine.Cells - 1));
            }

            line.Address = _code.Count;
            _code.Add(line);
        }

        return line;
    }

    private void Encode(SourceLine line)
    {
        if (line.IsMalformed)
        {
            return;
        }

        var row = InstructionTable.Find(line.Mnemonic!.Value.Text)!;
        if (!HasTheRightOperands(line, row))
        {
            return;
        }

        Span<Operand> operands = [default, default];
        var undefined = false;
        Token? truncated = null;
        for (var i = 0; i < line.Operands.Count; i++)
        {
            var operand = line.Operands[i];
            var value = operand.Label is { } label ? Resolve(line, label) : operand.Value;
            var least = operand.Type == OperandType.Direct ? 0 : -1 << (row.FieldBits - 1);
            undefined |= value is null;
            truncated ??= value < least || value >= 1 << row.FieldBits ? operand.Written : null;
            operands[i] = new(operand.Type, (int)(value ?? UndefinedField));
        }

        line.Word = Instruction.Encode(row, operands);
        if (truncated is var (text, column) && !undefined)
        {
            _context.Warning(line.Number, column, text.Length, new("mv2021.truncated", LineParser.Quote(text), row.FieldBits));
        }
    }

    private bool HasTheRightOperands(SourceLine line, InstructionRow row)
    {
        if (line.Operands.Count != row.Operands.Length)
        {
            Error(line, line.Mnemonic!.Value, new("wrong-operands", row.Mnemonic, row.Form));
            return false;
        }

        for (var i = 0; i < line.Operands.Count; i++)
        {
            if (!row.Allows(i, line.Operands[i].Type))
            {
                var code = row.Operands[i] == Accepts.Place ? "mv2021.needs-place" : "mv2021.needs-immediate";
                Error(line, line.Operands[i].Written, new(code, row.Mnemonic, LineParser.Quote(line.Operands[i].Written.Text)));
                return false;
            }
        }

        return true;
    }

    private long? Resolve(SourceLine line, Token label)
    {
        if (_labels.TryGetValue(label.Text, out var symbol))
        {
            return symbol.Value;
        }

        // The manual's table of system calls writes the breakpoint as a bare F.
        Error(line, label, label.Text is "F" or "f"
            ? new("undefined-label-suggestion", label.Text, "%F")
            : _context.UndefinedLabel(LineParser.Quote(label.Text), _labels.Keys));
        return null;
    }

    private void Error(SourceLine line, Token where, Message message) =>
        _context.Error(line.Number, where.Column, where.Text.Length, message);
}
