using System.Globalization;

namespace Ens.Machine.Mv2021;

/// <summary>The operand types, as they are encoded.</summary>
internal enum OperandType : byte
{
    Immediate,
    Register,
    Direct,
}

/// <summary>An operand: a signed value, a register code, or an offset from DS.</summary>
internal readonly record struct Operand(OperandType Type, int Value)
{
    public string Format(int fieldBits, bool hexadecimal)
    {
        var number = hexadecimal ? $"%{Value & ((1 << fieldBits) - 1):X}" : Value.ToString(CultureInfo.InvariantCulture);
        return Type switch
        {
            OperandType.Register => Register.Names[Value]!,
            OperandType.Direct => $"[{number}]",
            _ => number,
        };
    }
}

/// <summary>A decoded word. An operand that the instruction lacks is the immediate 0.</summary>
internal readonly record struct Instruction(Operation Operation, Operand A = default, Operand B = default)
{
    public InstructionForm Row => InstructionTable.RowOf(Operation);

    /// <summary>Decodes <paramref name="word"/>, ignoring its padding.</summary>
    /// <param name="word">The contents of a cell.</param>
    /// <param name="fault">What is wrong with it, when the operation is <see cref="Operation.Invalid"/>.</param>
    public static Instruction Decode(uint word, out FaultKind fault)
    {
        fault = FaultKind.InvalidInstruction;
        var operation = InstructionTable.OperationOf(word);
        if (operation == Operation.Invalid)
        {
            return new(operation);
        }

        var row = InstructionTable.RowOf(operation);
        Span<Operand> operands = [default, default];
        for (var i = 0; i < row.Operands.Length; i++)
        {
            var type = (OperandType)((word >> TypeShift(row, i)) & 3);
            var top = word >> FieldShift(row, i) << (32 - row.FieldBits);
            operands[i] = new(type, type switch
            {
                OperandType.Immediate => (int)top >> (32 - row.FieldBits),
                OperandType.Register => (int)(top >> (32 - row.FieldBits)) % Register.Count,
                _ => (int)(top >> (32 - row.FieldBits)),
            });
            if (!row.Allows(i, type))
            {
                fault = FaultKind.InvalidMode;
                return new(Operation.Invalid);
            }
        }

        fault = FaultKind.InvalidRegister;
        return IsReserved(operands[0]) || IsReserved(operands[1]) ? new(Operation.Invalid) : new(operation, operands[0], operands[1]);
    }

    /// <summary>Keeps the low bits of a value that is too wide for its field.</summary>
    public static uint Encode(InstructionForm row, ReadOnlySpan<Operand> operands)
    {
        var word = row.Opcode << row.OpcodeShift;
        for (var i = 0; i < row.Operands.Length; i++)
        {
            word |= (uint)operands[i].Type << TypeShift(row, i);
            word |= ((uint)operands[i].Value & ((1u << row.FieldBits) - 1)) << FieldShift(row, i);
        }

        return word;
    }

    public string[] FormatOperands(bool hexadecimal) =>
        new[] { A.Format(Row.FieldBits, hexadecimal), B.Format(Row.FieldBits, hexadecimal) }[..Row.Operands.Length];

    private static int TypeShift(InstructionForm row, int position) => row.OpcodeShift - (2 * (position + 1));

    private static int FieldShift(InstructionForm row, int position) => row.FieldBits * (row.Operands.Length - 1 - position);

    private static bool IsReserved(Operand operand) => operand.Type == OperandType.Register && Register.Names[operand.Value] is null;
}
