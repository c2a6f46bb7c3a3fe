namespace Ens.Machine.Mv2021;

/// <summary>Splits an instruction into its opcode, the types of its operands, its padding and its operands.</summary>
internal static class InstructionFields
{
    private const int WordBits = 32;
    private const int TypeBits = 2;

    public static IReadOnlyList<BitField> Of(Func<int, uint> read, int address)
    {
        var instruction = Instruction.Decode(read(address), out _);
        if (instruction.Operation == Operation.Invalid)
        {
            return [];
        }

        var row = instruction.Row;
        var operands = new[] { instruction.A, instruction.B }[..row.Operands.Length];
        var fields = new FieldCutter(read, address, cells: 1, WordBits);
        fields.Take(WordBits - row.OpcodeShift, new("field.opcode"), row.Mnemonic);
        foreach (var (index, operand) in operands.Index())
        {
            var pattern = operand.Type switch { OperandType.Immediate => "n", OperandType.Register => "reg", _ => "[n]" };
            fields.Take(TypeBits, new("field.type", "AB"[index]), pattern);
        }

        fields.SkipTo(row.FieldBits * operands.Length);
        foreach (var (index, operand) in operands.Index())
        {
            fields.Take(row.FieldBits, new("field.operand", "AB"[index]), operand.Format(row.FieldBits, hexadecimal: false));
        }

        return fields.Finish();
    }
}
