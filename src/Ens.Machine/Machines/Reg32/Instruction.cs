namespace Ens.Machine.Reg32;

/// <summary>An instruction with its operands. The machine defines no encoding, so a program keeps each in two words of ours.</summary>
/// <param name="Operation">What it does.</param>
/// <param name="I">The register called ri in its pattern.</param>
/// <param name="J">The register called rj; <see cref="NoRegister"/> if there is none.</param>
/// <param name="K">The register called rk.</param>
/// <param name="Value">Its integer, or the number of the instruction that its label names.</param>
internal readonly record struct Instruction(Operation Operation, byte I, byte J, byte K, int Value)
{
    public const int Registers = 10;

    /// <summary>An extra register that always holds 0, so that every address is a register plus an integer.</summary>
    public const byte NoRegister = Registers;

    public InstructionForm Form => InstructionTable.Forms[(int)Operation];

    public static int CountIn(ProgramImage program) => program.Code.Count / 2;

    public static Instruction At(ProgramImage program, int number)
    {
        var (head, value) = (program.Code[2 * number], program.Code[(2 * number) + 1]);
        return new((Operation)(byte)head, (byte)(head >> 8), (byte)(head >> 16), (byte)(head >> 24), (int)value);
    }

    public void AddTo(List<uint> code) => code.AddRange((uint)((int)Operation | (I << 8) | (J << 16) | (K << 24)), (uint)Value);
}
