namespace Ens.Machine.Sapiens;

internal static class Disassembler
{
    public static DecodedInstruction Read(Edition edition, Func<int, uint> read, int address, bool hexadecimal)
    {
        var first = (int)read(address) & 0xFF;
        var (operation, mode) = edition.Decodings[first];
        var length = InstructionForm.Length(mode);
        if (operation == Operation.Invalid || address + length > SapiensMachine.MemorySize)
        {
            return new(null, 1);
        }

        var row = edition.Find(first)!;
        var operand = length switch
        {
            1 => "",
            2 => SuffixedNumber.Byte((int)read(address + 1), hexadecimal),
            _ => SuffixedNumber.Word((int)(read(address + 1) | (read(address + 2) << 8)), hexadecimal),
        };
        var text = row.Write(mode, operand);

        // Some bytes run as an instruction that the assembler would encode differently, so only DB brings them back.
        return first == row.FirstByte(mode)
            ? new(text, length)
            : new($"DB {SuffixedNumber.Byte(first, hexadecimal)}{(length == 1 ? "" : ", ")}{operand} ; {text}", length);
    }
}
