namespace Ens.Machine.Mv2021;

/// <summary>Two passes: the first splits the lines and gives each a cell, the second encodes them.</summary>
internal sealed class Assembler
{
    private const int UndefinedField = 0xFFF;

    private readonly AssemblyContext _context;
    private readonly SymbolTable _labels;
    private readonly List<SourceLine> _code = [];

    /// <summary>Assembles <paramref name="lines"/>, filling in each of them as a listing needs.</summary>
    public Assembler(IEnumerable<SourceLine> lines, AssemblyContext context)
    {
        _context = context;
        _labels = new(context, StringComparer.OrdinalIgnoreCase);
        foreach (var line in lines)
        {
            Place(line);
        }

        _code.ForEach(Encode);
    }

    public ProgramImage ToImage() => new()
    {
        Segments = _code.Count == 0 ? [] : [new(0, _code.ConvertAll(line => line.Word))],
        Statements = _code.ConvertAll(line => new Statement(line.Number, line.Address!.Value, 1, IsCode: true)),
        Symbols = _labels.InSourceOrder(),
        DataSegment = Mv2021Machine.DataAfter(_code.Count),
    };

    private void Place(SourceLine line)
    {
        new LineReader(line, _context).Read();
        if (line.Label is { } label && !_labels.Define(label, _code.Count))
        {
            line.IsMalformed = true;
        }

        if (line.Mnemonic is not null || line.IsMalformed)
        {
            if (_code.Count == Mv2021Machine.MemorySize)
            {
                var place = line.Mnemonic ?? new(line.Text, line.Number, Start: 0, Length: 0);
                _context.Reject(place, new("past-end-of-memory", Mv2021Machine.MemorySize - 1));
            }

            line.Address = _code.Count;
            _code.Add(line);
        }
    }

    private void Encode(SourceLine line)
    {
        if (line.IsMalformed)
        {
            return;
        }

        var row = InstructionTable.Find(line.Mnemonic!.Value.ToString())!;
        if (!HasTheRightOperands(line, row))
        {
            return;
        }

        Span<Operand> operands = [default, default];
        var undefined = false;
        SourceText? truncated = null;
        for (var i = 0; i < line.Operands.Count; i++)
        {
            var operand = line.Operands[i];
            var value = operand.Label is { } label ? Resolve(label) : operand.Value;
            var least = operand.Type == OperandType.Direct ? 0 : -1 << (row.FieldBits - 1);
            undefined |= value is null;
            truncated ??= value < least || value >= 1 << row.FieldBits ? operand.Written : null;
            operands[i] = new(operand.Type, (int)(value ?? UndefinedField));
            NoteIfItTurnsNegative(operand, row);
        }

        line.Word = Instruction.Encode(row, operands);
        if (truncated is { } written && !undefined)
        {
            _context.Warn(written, new("mv2021.truncated", written.Excerpt, row.FieldBits));
        }
    }

    /// <summary>Such a value fits its field, so it is no truncation. In hexadecimal or octal it is a pattern of bits, as %800 is.</summary>
    private void NoteIfItTurnsNegative(SourceOperand operand, InstructionForm row)
    {
        var values = 1 << row.FieldBits;
        var isDecimal = operand is { Type: OperandType.Immediate, Label: null }
            && operand.Written.Span.TrimStart("#+") is [>= '0' and <= '9', ..];
        if (isDecimal && row.Operands.Length == 2 && operand.Value >= values / 2 && operand.Value < values)
        {
            _context.Notify(operand.Written, new("mv2021.turns-negative", operand.Value, operand.Value - values, (values / 2) - 1));
        }
    }

    private bool HasTheRightOperands(SourceLine line, InstructionForm row)
    {
        if (line.Operands.Count != row.Operands.Length)
        {
            _context.Reject(line.Mnemonic!.Value, new("wrong-operands", row.Mnemonic, row.Form));
            return false;
        }

        for (var i = 0; i < line.Operands.Count; i++)
        {
            if (!row.Allows(i, line.Operands[i].Type))
            {
                var code = row.Operands[i] == Accepts.Place ? "mv2021.needs-place" : "mv2021.needs-immediate";
                _context.Reject(line.Operands[i].Written, new(code, row.Mnemonic, line.Operands[i].Written.Excerpt));
                return false;
            }
        }

        return true;
    }

    private long? Resolve(SourceText label)
    {
        if (_labels.Find(label) is { } symbol)
        {
            return symbol.Value;
        }

        // The manual's table of system calls writes the breakpoint as a bare F.
        _context.Reject(label, label.Is("F") ? new("undefined-label-suggestion", label.Excerpt, "%F") : _labels.Undefined(label));
        return null;
    }
}
