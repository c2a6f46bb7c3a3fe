using System.Globalization;

namespace Ens.Machine.VonNeumann;

internal static class Disassembler
{
    public static string? Read(int word, int address, bool hexadecimal)
    {
        if (InstructionTable.Find(word) is not { } row)
        {
            return (Opcode)(word >> 11) == Opcode.Nop ? $"VALOR {SuffixedNumber.Word(word, hexadecimal)} ; NOP" : null;
        }

        var target = SuffixedNumber.Word((ushort)(address + 1 + (sbyte)word), hexadecimal);

        // The language has no negative hexadecimal numbers, so an offset is always decimal.
        return row.Write((kind, index) => kind switch
        {
            OperandKind.Byte or OperandKind.Vector => SuffixedNumber.Byte(word & 0xFF, hexadecimal),
            OperandKind.Offset => string.Create(CultureInfo.InvariantCulture, $"{(sbyte)word} ; {target}"),
            _ => InstructionTable.RegisterNames[(word >> InstructionForm.Shift(index)) & 7],
        });
    }
}
