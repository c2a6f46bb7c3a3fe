using static Ens.Machine.EnsFamily.OperandUse;

namespace Ens.Machine.EnsFamily;

/// <summary>What an instruction does. The numbers are ENS2025's opcodes.</summary>
internal enum Operation : byte
{
    Nop, Halt, Move, Push, Pop, Add, Sub, Mul, Div, Mod, Inc, Dec, Neg, Cmp, And, Or, Xor, Not,
    Br, Bz, Bnz, Bp, Bnp, Bn, Bnn, Bv, Bnv, Bc, Bnc, Be, Bo, Call, Ret,
    InChar, InInt, InStr, WrChar, WrInt, WrStr,

    /// <summary>No opcode: the fast loop's own case for the MOVE that opens and closes every stack frame.</summary>
    MoveToSp,
}

/// <summary>What an instruction wants an operand for, which decides the modes it allows.</summary>
internal enum OperandUse
{
    Absent,
    Source,
    Destination,
    Text,
    Target,
}

/// <summary>One row of the instruction table.</summary>
internal sealed record InstructionForm(
    Operation Operation, string Mnemonic, OperandUse First = Absent, OperandUse Second = Absent, string Flags = "")
{
    public bool OnlyIn2025 { get; init; }

    public int OperandCount => First == Absent ? 0 : Second == Absent ? 1 : 2;

    public string Pattern => OperandCount switch { 0 => Mnemonic, 1 => $"{Mnemonic} op1", _ => $"{Mnemonic} op1, op2" };
}

/// <summary>The instructions in opcode order: a dialect numbers the rows it has from 0.</summary>
internal static class InstructionTable
{
    private const string Arithmetic = "Z C V P S";

    public static InstructionForm[] Forms { get; } =
    [
        new(Operation.Nop, "NOP"),
        new(Operation.Halt, "HALT", Flags: "H"),
        new(Operation.Move, "MOVE", Source, Destination),
        new(Operation.Push, "PUSH", Source),
        new(Operation.Pop, "POP", Destination),
        new(Operation.Add, "ADD", Source, Source, Arithmetic),
        new(Operation.Sub, "SUB", Source, Source, Arithmetic),
        new(Operation.Mul, "MUL", Source, Source, Arithmetic),
        new(Operation.Div, "DIV", Source, Source, Arithmetic),
        new(Operation.Mod, "MOD", Source, Source, Arithmetic),
        new(Operation.Inc, "INC", Destination, Flags: Arithmetic),
        new(Operation.Dec, "DEC", Destination, Flags: Arithmetic),
        new(Operation.Neg, "NEG", Destination, Flags: Arithmetic),
        new(Operation.Cmp, "CMP", Source, Source, Arithmetic),
        new(Operation.And, "AND", Source, Source),
        new(Operation.Or, "OR", Source, Source),
        new(Operation.Xor, "XOR", Source, Source),
        new(Operation.Not, "NOT", Destination),
        new(Operation.Br, "BR", Target),
        new(Operation.Bz, "BZ", Target),
        new(Operation.Bnz, "BNZ", Target),
        new(Operation.Bp, "BP", Target),
        new(Operation.Bnp, "BNP", Target) { OnlyIn2025 = true },
        new(Operation.Bn, "BN", Target),
        new(Operation.Bnn, "BNN", Target) { OnlyIn2025 = true },
        new(Operation.Bv, "BV", Target),
        new(Operation.Bnv, "BNV", Target),
        new(Operation.Bc, "BC", Target),
        new(Operation.Bnc, "BNC", Target),
        new(Operation.Be, "BE", Target),
        new(Operation.Bo, "BO", Target),
        new(Operation.Call, "CALL", Target),
        new(Operation.Ret, "RET"),
        new(Operation.InChar, "INCHAR", Destination),
        new(Operation.InInt, "ININT", Destination),
        new(Operation.InStr, "INSTR", Text),
        new(Operation.WrChar, "WRCHAR", Source),
        new(Operation.WrInt, "WRINT", Source),
        new(Operation.WrStr, "WRSTR", Text),
    ];
}
