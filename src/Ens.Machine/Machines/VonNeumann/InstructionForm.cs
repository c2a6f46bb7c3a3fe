namespace Ens.Machine.VonNeumann;

/// <summary>Bits 15-11 of an instruction.</summary>
internal enum Opcode
{
    Nop, Move, Load, Store, MoveLow, MoveHigh, Push, Pop, Add, Sub, Or, And, Xor, Compare,
    Not = 16, Inc, Dec, Neg, Cli, Sti, Int, Iret, Jump, JumpRegister, Call, CallRegister, Ret,
    Branch = 30,
}

internal enum OperandKind
{
    Register,

    /// <summary>A register in brackets.</summary>
    Pointer,

    /// <summary>A constant from -128 to 255.</summary>
    Byte,

    /// <summary>A constant from 0 to 255.</summary>
    Vector,

    /// <summary>A label, or its distance from the next word, from -128 to 127.</summary>
    Offset,
}

/// <summary>One form of an instruction. A branch has its <paramref name="Condition"/> in bits 10-8.</summary>
internal sealed record InstructionForm(string Mnemonic, Opcode Opcode, OperandKind[] Operands, string Flags = "", int Condition = 0)
{
    public int BaseWord => ((int)Opcode << 11) | (Condition << 8);

    /// <summary>The bits that its operands fill.</summary>
    public int OperandBits { get; } = BitsOf(Operands);

    public string Form => Write((kind, index) => kind switch
    {
        OperandKind.Byte or OperandKind.Vector => "n",
        OperandKind.Offset => "label",
        _ => $"R{"abc"[index]}",
    });

    public static bool IsRegister(OperandKind kind) => kind is OperandKind.Register or OperandKind.Pointer;

    /// <summary>Registers fill bits 10-8, 7-5 and 4-2, in the order in which they are written.</summary>
    public static int Shift(int operand) => 8 - (3 * operand);

    public string Write(Func<OperandKind, int, string> operand)
    {
        var operands = Operands.Select((kind, index) =>
            kind == OperandKind.Pointer ? $"[{operand(kind, index)}]" : operand(kind, index));
        return $"{Mnemonic} {string.Join(", ", operands)}".TrimEnd();
    }

    // A loop, because compiling LINQ for this enum would slow the start of every detection.
    private static int BitsOf(OperandKind[] operands)
    {
        var bits = 0;
        for (var i = 0; i < operands.Length; i++)
        {
            bits |= IsRegister(operands[i]) ? 7 << Shift(i) : 0xFF;
        }

        return bits;
    }
}
