namespace Ens.Machine.Mv2021;

/// <summary>The operations, in the order of <see cref="InstructionTable.Forms"/>.</summary>
internal enum Operation : byte
{
    /// <summary>Not a row: the word is no instruction.</summary>
    Invalid,
    Mov, Add, Sub, Swap, Mul, Div, Cmp, Shl, Shr, And, Or, Xor,
    Sys, Jmp, Jz, Jp, Jn, Jnz, Jnp, Jnn, Ldl, Ldh, Rnd, Not,
    Stop,
}

/// <summary>What an instruction accepts as one of its operands.</summary>
internal enum Accepts
{
    Anything,

    /// <summary>A register or a cell, because the instruction writes to it.</summary>
    Place,

    Immediate,
}

/// <summary>One instruction. The opcode has one hexadecimal digit with two operands, two with one, and three with none.</summary>
internal sealed record InstructionForm(string Mnemonic, uint Opcode, bool SetsFlags, params Accepts[] Operands)
{
    public int OpcodeShift => 20 + (4 * Operands.Length);

    public int FieldBits => Operands.Length == 2 ? 12 : 16;

    public string Form => Operands switch
    {
        [] => Mnemonic,
        [Accepts.Immediate] => $"{Mnemonic} n",
        [_] => $"{Mnemonic} a",
        _ => $"{Mnemonic} a, b",
    };

    public bool Allows(int position, OperandType type) => Operands[position] switch
    {
        Accepts.Place => type is OperandType.Register or OperandType.Direct,
        Accepts.Immediate => type is OperandType.Immediate,
        _ => type <= OperandType.Direct,
    };

    public InstructionInfo Describe() => new(Mnemonic, [Form], $"{Opcode:X}", SetsFlags ? "N Z" : "", new($"mv2021.help.{Mnemonic}"));
}

/// <summary>The one table behind the assembler, the decoder, the disassembler and the reference.</summary>
internal static class InstructionTable
{
    private const Accepts Any = Accepts.Anything;
    private const Accepts Place = Accepts.Place;

    public static InstructionForm[] Forms { get; } =
    [
        new("MOV", 0x0, SetsFlags: false, Place, Any),
        new("ADD", 0x1, SetsFlags: true, Place, Any),
        new("SUB", 0x2, SetsFlags: true, Place, Any),
        new("SWAP", 0x3, SetsFlags: false, Place, Place),
        new("MUL", 0x4, SetsFlags: true, Place, Any),
        new("DIV", 0x5, SetsFlags: true, Place, Any),
        new("CMP", 0x6, SetsFlags: true, Any, Any),
        new("SHL", 0x7, SetsFlags: true, Place, Any),
        new("SHR", 0x8, SetsFlags: true, Place, Any),
        new("AND", 0x9, SetsFlags: true, Place, Any),
        new("OR", 0xA, SetsFlags: true, Place, Any),
        new("XOR", 0xB, SetsFlags: true, Place, Any),
        new("SYS", 0xF0, SetsFlags: false, Accepts.Immediate),
        new("JMP", 0xF1, SetsFlags: false, Any),
        new("JZ", 0xF2, SetsFlags: false, Any),
        new("JP", 0xF3, SetsFlags: false, Any),
        new("JN", 0xF4, SetsFlags: false, Any),
        new("JNZ", 0xF5, SetsFlags: false, Any),
        new("JNP", 0xF6, SetsFlags: false, Any),
        new("JNN", 0xF7, SetsFlags: false, Any),
        new("LDL", 0xF8, SetsFlags: false, Any),
        new("LDH", 0xF9, SetsFlags: false, Any),
        new("RND", 0xFA, SetsFlags: false, Any),
        new("NOT", 0xFB, SetsFlags: true, Place),
        new("STOP", 0xFF1, SetsFlags: false),
    ];

    private static readonly Dictionary<string, InstructionForm> _byMnemonic =
        Forms.ToDictionary(row => row.Mnemonic, StringComparer.OrdinalIgnoreCase);

    public static InstructionForm? Find(string mnemonic) => _byMnemonic.GetValueOrDefault(mnemonic);

    public static InstructionForm RowOf(Operation operation) => Forms[(int)operation - 1];

    public static Operation OperationOf(uint word)
    {
        for (var i = 0; i < Forms.Length; i++)
        {
            if (word >> Forms[i].OpcodeShift == Forms[i].Opcode)
            {
                return (Operation)(i + 1);
            }
        }

        return Operation.Invalid;
    }
}
