namespace Ens.Machine.Sapiens;

internal enum Operation : byte
{
    Invalid, Nop, Sta, Sts, Lda, Lds, Add, Adc, Sub, Sbc, Or, Xor, And, Not, Shl, Shr, Sra,
    Jmp, Jn, Jp, Jz, Jnz, Jc, Jnc, In, Out, Jsr, Ret, Push, Pop, Trap, Hlt,
}

/// <summary>How an instruction reaches its operand. The first four are the low two bits of its first byte.</summary>
internal enum Mode : byte
{
    Direct,
    Indirect,
    ImmediateByte,
    ImmediateWord,
    None,
}

/// <summary>What may follow a mnemonic.</summary>
internal enum Operand
{
    None,
    Address,
    AddressOrByte,
    AddressOrWord,
    Port,

    /// <summary>How many places to shift, which is 1 when it is left out.</summary>
    Count,
}

/// <summary>One row of the instruction table. <paramref name="Opcode"/> has its mode bits clear.</summary>
internal sealed record InstructionForm(string Mnemonic, Operation Operation, byte Opcode, Operand Operand, string Flags = "")
{
    public IReadOnlyList<Mode> Modes { get; } = Operand switch
    {
        Operand.None => [Mode.None],
        Operand.Address => [Mode.Direct, Mode.Indirect],
        Operand.AddressOrByte => [Mode.Direct, Mode.Indirect, Mode.ImmediateByte],
        Operand.AddressOrWord => [Mode.Direct, Mode.Indirect, Mode.ImmediateWord],
        _ => [Mode.ImmediateByte],
    };

    public bool IsShift => Operation is Operation.Shl or Operation.Shr or Operation.Sra;

    public IEnumerable<string> Forms => Modes.Select(mode => Write(mode, mode switch
    {
        Mode.ImmediateByte => Operand == Operand.Port ? "port" : "byte",
        Mode.ImmediateWord => "word",
        _ => "addr",
    }));

    public static int Length(Mode mode) => mode == Mode.None ? 1 : mode == Mode.ImmediateByte ? 2 : 3;

    /// <summary>This shift as the web edition has it. It is built anew, because a copy would keep <see cref="Modes"/>.</summary>
    public InstructionForm WithCount() => new(Mnemonic, Operation, Opcode, Operand.Count, Flags);

    public byte FirstByte(Mode mode) => (byte)(Opcode | ((int)mode & 3));

    public string Write(Mode mode, string operand) => mode switch
    {
        Mode.None => Mnemonic,
        Mode.Indirect => $"{Mnemonic} @{operand}",
        _ when mode == Mode.Direct || Operand == Operand.Port => $"{Mnemonic} {operand}",
        _ => $"{Mnemonic} #{operand}",
    };

    public InstructionInfo Describe() => new(
        Mnemonic,
        [.. Forms],
        string.Join(' ', Modes.Select(mode => $"{FirstByte(mode):X2}")),
        Flags,
        new(Operand == Operand.Count ? $"sapiens.help.web.{Mnemonic}" : $"sapiens.help.{Mnemonic}"));
}
