namespace Ens.Machine;

/// <summary>A memory cell or a register.</summary>
/// <param name="IsRegister">Which of the two it is.</param>
/// <param name="Index">The cell's address or the register's index.</param>
public readonly record struct Location(bool IsRegister, int Index)
{
    /// <summary>The memory cell at <paramref name="address"/>.</summary>
    public static Location Cell(int address) => new(false, address);

    /// <summary>One of <see cref="MachineDefinition.Registers"/>.</summary>
    public static Location Register(int index) => new(true, index);
}
