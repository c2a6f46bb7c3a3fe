namespace Ens.Machine.EnsFamily;

/// <summary>An instruction with its operands, and its way to and from memory words.</summary>
internal readonly record struct Instruction(int Opcode, Operand First, Operand Second)
{
    public const int LongestSize = 3;

    /// <summary>Decodes the words at an address, of which there are fewer than three only at the end of memory.</summary>
    /// <returns>Why they are no instruction, or null when they are one.</returns>
    public static FaultKind? Decode(Dialect dialect, ReadOnlySpan<ushort> words, out Instruction instruction)
    {
        instruction = default;
        var opcode = words[0] >> 6;
        if (opcode >= dialect.Forms.Length)
        {
            return FaultKind.InvalidInstruction;
        }

        var form = dialect.Forms[opcode];
        var (first, second) = (ModeOf(words[0] >> 3, form.First), ModeOf(words[0], form.Second));
        if (!dialect.Allows(form.First, first) || !dialect.Allows(form.Second, second))
        {
            return FaultKind.InvalidMode;
        }

        var size = dialect.SizeOf(first, second);
        if (size > words.Length)
        {
            return FaultKind.MemoryLimit;
        }

        instruction = new(
            opcode,
            first == Mode.None ? default : Unpack(dialect, first, words[1], shift: 8),
            second == Mode.None ? default : Unpack(dialect, second, words[size - 1], shift: 0));
        return IsBadRegister(instruction.First) || IsBadRegister(instruction.Second) ? FaultKind.InvalidRegister : null;
    }

    public int Size(Dialect dialect) => dialect.SizeOf(First.Mode, Second.Mode);

    /// <summary>Writes the instruction at the start of <paramref name="buffer"/> and returns the words it took.</summary>
    public Span<ushort> Encode(Dialect dialect, Span<ushort> buffer)
    {
        var words = buffer[..Size(dialect)];
        words.Clear();
        words[0] = (ushort)((Opcode << 6) | (BitsOf(First.Mode) << 3) | BitsOf(Second.Mode));
        if (words.Length > 1)
        {
            words[1] = dialect.IsWide(First.Mode) ? (ushort)First.Value : (ushort)(First.Value << 8);
            words[^1] |= dialect.IsWide(Second.Mode) ? (ushort)Second.Value : (byte)Second.Value;
        }

        return words;
    }

    private static int BitsOf(Mode mode) => (int)(mode == Mode.IndexedSp ? Mode.Relative : mode);

    private static Mode ModeOf(int bits, OperandUse use) =>
        (Mode)(bits & 7) == Mode.Relative && use != OperandUse.Target ? Mode.IndexedSp : (Mode)(bits & 7);

    private static Operand Unpack(Dialect dialect, Mode mode, ushort word, int shift) => new(mode, mode switch
    {
        _ when dialect.IsWide(mode) => word,
        Mode.Register or Mode.Indirect => (byte)(word >> shift),
        _ => (sbyte)(word >> shift),
    });

    private static bool IsBadRegister(Operand operand) => operand.NamesRegister && operand.Value >= Register.Count;
}
