namespace Ens.Machine.EnsFamily;

/// <summary>Splits an instruction into its opcode, its two addressing modes and its operands.</summary>
internal static class InstructionFields
{
    private const int WordBits = 16;
    private const int ByteBits = 8;
    private const int OpcodeBits = 10;
    private const int ModeBits = 3;

    public static IReadOnlyList<BitField> Of(Dialect dialect, Func<int, uint> read, int address)
    {
        var available = Math.Clamp(Word.Addresses - address, 0, Instruction.LongestSize);
        ushort[] words = [.. Enumerable.Range(address, available).Select(cell => (ushort)read(cell))];
        if (available == 0 || Instruction.Decode(dialect, words, out var instruction) is not null)
        {
            return [];
        }

        var (opcode, first, second) = instruction;
        var fields = new FieldCutter(read, address, instruction.Size(dialect), WordBits);
        int BitsOf(Operand operand) => dialect.IsWide(operand.Mode) ? WordBits : ByteBits;
        fields.Take(OpcodeBits, new("field.opcode"), dialect.Forms[opcode].Mnemonic);
        fields.Take(ModeBits, new("field.mode", 1), Pattern(first));
        fields.Take(ModeBits, new("field.mode", 2), Pattern(second));
        if (first.Mode != Mode.None)
        {
            fields.Take(BitsOf(first), new("field.operand", 1), Meaning(first));
        }

        if (second.Mode != Mode.None)
        {
            fields.SkipTo(BitsOf(second));
            fields.Take(BitsOf(second), new("field.operand", 2), Meaning(second));
        }

        return fields.Finish();
    }

    private static string Pattern(Operand operand) =>
        operand.Mode == Mode.None ? "" : Operand.Spell(operand.Mode, operand.NamesRegister ? "R" : "n");

    private static string Meaning(Operand operand) =>
        operand.NamesRegister ? Register.Names[operand.Value]
        : operand.Mode == Mode.Memory ? Word.Decimal(operand.Value)
        : Word.Signed(operand.Value);
}
