namespace Ens.Machine.Mv2021;

/// <summary>What an instruction needs beyond the general registers.</summary>
[Flags]
internal enum Needs : byte
{
    Nothing = 0,
    WriteCellA = 1,
    ReadCellA = 2,
    ReadCellB = 4,

    /// <summary>It names DS, IP or CC.</summary>
    RunAlone = 8,
}

/// <summary>
/// An instruction whose operands are each a register plus a constant, which takes no branch to read. A number or a
/// cell's offset uses a reserved register, which is always 0.
/// </summary>
internal readonly struct PreparedInstruction(Instruction instruction)
{
    private const byte AlwaysZero = 1;

    public readonly int ConstantA = Constant(instruction.A), ConstantB = Constant(instruction.B);
    public readonly byte RegisterA = Code(instruction.A), RegisterB = Code(instruction.B);
    public readonly Operation Operation = instruction.Operation;
    public readonly Needs Needs = NeedsOf(instruction);

    private static int Constant(Operand operand) => operand.Type == OperandType.Register ? 0 : operand.Value;

    private static byte Code(Operand operand) => operand.Type == OperandType.Register ? (byte)operand.Value : AlwaysZero;

    private static Needs NeedsOf(Instruction instruction) =>
        (instruction.A.Type != OperandType.Direct ? 0
            : instruction.Row.Operands[0] == Accepts.Place ? Needs.WriteCellA : Needs.ReadCellA)
        | (instruction.B.Type == OperandType.Direct ? Needs.ReadCellB : 0)
        | (IsControl(instruction.A) || IsControl(instruction.B) ? Needs.RunAlone : 0);

    private static bool IsControl(Operand operand) => operand is (OperandType.Register, < Register.Ac);
}
