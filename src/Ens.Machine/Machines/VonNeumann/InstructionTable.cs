using static Ens.Machine.VonNeumann.OperandKind;

namespace Ens.Machine.VonNeumann;

/// <summary>The one table behind the assembler, the CPU's decoder, the disassembler and the manual.</summary>
internal static class InstructionTable
{
    public const int OpcodeCount = 32;

    private const string Arithmetic = "Z C O S";

    public static readonly string[] RegisterNames = ["R0", "R1", "R2", "R3", "R4", "R5", "R6", "R7"];

    public static readonly InstructionForm[] Forms =
    [
        new("NOP", Opcode.Nop, []),
        new("MOV", Opcode.Move, [Register, Register]),
        new("MOV", Opcode.Load, [Register, Pointer]),
        new("MOV", Opcode.Store, [Pointer, Register]),
        new("MOVL", Opcode.MoveLow, [Register, OperandKind.Byte]),
        new("MOVH", Opcode.MoveHigh, [Register, OperandKind.Byte]),
        new("PUSH", Opcode.Push, [Register]),
        new("POP", Opcode.Pop, [Register]),
        new("ADD", Opcode.Add, [Register, Register, Register], Arithmetic),
        new("SUB", Opcode.Sub, [Register, Register, Register], Arithmetic),
        new("OR", Opcode.Or, [Register, Register, Register], Arithmetic),
        new("AND", Opcode.And, [Register, Register, Register], Arithmetic),
        new("XOR", Opcode.Xor, [Register, Register, Register], Arithmetic),
        new("COMP", Opcode.Compare, [Register, Register], Arithmetic),
        new("CMP", Opcode.Compare, [Register, Register], Arithmetic),
        new("NOT", Opcode.Not, [Register], Arithmetic),
        new("INC", Opcode.Inc, [Register], Arithmetic),
        new("DEC", Opcode.Dec, [Register], Arithmetic),
        new("NEG", Opcode.Neg, [Register], Arithmetic),
        new("CLI", Opcode.Cli, [], "I"),
        new("STI", Opcode.Sti, [], "I"),
        new("INT", Opcode.Int, [Vector]),
        new("IRET", Opcode.Iret, [], "Z C O S I"),
        new("JMP", Opcode.Jump, [Offset]),
        new("JMP", Opcode.JumpRegister, [Register]),
        new("CALL", Opcode.Call, [Offset]),
        new("CALL", Opcode.CallRegister, [Register]),
        new("RET", Opcode.Ret, []),
        new("BRC", Opcode.Branch, [Offset], Condition: 0),
        new("BRNC", Opcode.Branch, [Offset], Condition: 1),
        new("BRO", Opcode.Branch, [Offset], Condition: 2),
        new("BRNO", Opcode.Branch, [Offset], Condition: 3),
        new("BRZ", Opcode.Branch, [Offset], Condition: 4),
        new("BRNZ", Opcode.Branch, [Offset], Condition: 5),
        new("BRS", Opcode.Branch, [Offset], Condition: 6),
        new("BRNS", Opcode.Branch, [Offset], Condition: 7),
    ];

    public static readonly Dictionary<string, InstructionForm[]> ByMnemonic =
        Forms.GroupBy(row => row.Mnemonic).ToDictionary(forms => forms.Key, forms => forms.ToArray(), StringComparer.OrdinalIgnoreCase);

    /// <summary>For each opcode, the bits that make a word invalid: all of them, if the opcode is unassigned.</summary>
    public static ushort[] ForbiddenBits => field ??= FindForbiddenBits();

    /// <summary>The mnemonic of each high byte, which holds the opcode and a branch's condition. COMP stands for CMP too.</summary>
    public static string?[] Mnemonics => field ??=
    [
        .. Enumerable.Range(0, 256).Select(high => Array.Find(
            Forms, row => (int)row.Opcode == high >> 3 && (row.Opcode != Opcode.Branch || row.Condition == (high & 7)))?.Mnemonic),
    ];

    /// <summary>The instruction that assembles to exactly this word.</summary>
    public static InstructionForm? Find(int word) => Array.Find(Forms, row => (word & ~row.OperandBits) == row.BaseWord);

    public static IEnumerable<InstructionInfo> Describe() => Forms.GroupBy(row => row.Mnemonic).Select(forms => new InstructionInfo(
        forms.Key,
        [.. forms.Select(row => row.Form)],
        string.Join(' ', forms.Select(row => $"{row.BaseWord:X4}")),
        forms.First().Flags,
        new($"vonneumann.help.{forms.Key}")));

    private static ushort[] FindForbiddenBits()
    {
        var forbidden = new ushort[OpcodeCount];
        Array.Fill(forbidden, ushort.MaxValue);
        foreach (var row in Forms)
        {
            forbidden[(int)row.Opcode] &= (ushort)~(row.BaseWord | row.OperandBits);
        }

        // Any word with NOP's opcode runs, so a program can fall through small data values.
        forbidden[(int)Opcode.Nop] = 0;
        return forbidden;
    }
}
