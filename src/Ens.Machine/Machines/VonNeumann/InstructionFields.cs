using System.Globalization;

namespace Ens.Machine.VonNeumann;

/// <summary>Splits an instruction into its opcode, a branch's condition and its operands.</summary>
internal static class InstructionFields
{
    private const int WordBits = 16;
    private const int OpcodeBits = 5;
    private const int RegisterBits = 3;
    private const int ConditionBits = 3;
    private const int ConstantBits = 8;

    public static IReadOnlyList<BitField> Of(Func<int, uint> read, int address)
    {
        var word = (int)read(address);
        if (InstructionTable.Find(word) is not { } row)
        {
            return [];
        }

        var fields = new FieldCutter(read, address, cells: 1, WordBits);
        fields.Take(OpcodeBits, new("field.opcode"), row.Opcode == Opcode.Branch ? "BR" : row.Mnemonic);
        if (row.Opcode == Opcode.Branch)
        {
            fields.Take(ConditionBits, new("field.condition"), row.Mnemonic["BR".Length..]);
        }

        foreach (var (index, kind) in row.Operands.Index())
        {
            if (InstructionForm.IsRegister(kind))
            {
                var name = InstructionTable.RegisterNames[(word >> InstructionForm.Shift(index)) & 7];
                fields.Take(RegisterBits, new("field.operand", index + 1), kind == OperandKind.Pointer ? $"[{name}]" : name);
            }
            else
            {
                var constant = kind == OperandKind.Offset
                    ? ((sbyte)word).ToString(CultureInfo.InvariantCulture)
                    : SuffixedNumber.Byte((byte)word);
                fields.SkipTo(ConstantBits);
                fields.Take(ConstantBits, new("field.operand", index + 1), constant);
            }
        }

        return fields.Finish();
    }
}
