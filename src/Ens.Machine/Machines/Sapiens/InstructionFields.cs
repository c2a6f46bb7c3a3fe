namespace Ens.Machine.Sapiens;

/// <summary>Splits an instruction into its opcode, its addressing mode and the bytes of its operand.</summary>
internal static class InstructionFields
{
    private const int ByteBits = 8;
    private const int ModeBits = 2;

    public static IReadOnlyList<BitField> Of(Edition edition, Func<int, uint> read, int address)
    {
        var first = (int)read(address);
        var (operation, mode) = edition.Decodings[first];
        var length = InstructionForm.Length(mode);
        if (operation == Operation.Invalid || address + length > SapiensMachine.MemorySize)
        {
            return [];
        }

        var row = edition.Find(first)!;
        var fields = new FieldCutter(read, address, length, ByteBits);
        fields.Take(ByteBits - ModeBits, new("field.opcode"), row.Mnemonic);
        fields.Take(ModeBits, new("field.only-mode"), row.Write(mode, "n")[row.Mnemonic.Length..].Trim());
        for (var part = 1; part < length; part++)
        {
            var name = length == 2 ? "field.only-operand" : part == 1 ? "field.low-byte" : "field.high-byte";
            fields.Take(ByteBits, new(name), SuffixedNumber.Byte((int)read(address + part)));
        }

        return fields.Finish();
    }
}
