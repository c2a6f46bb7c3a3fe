namespace Ens.Machine.EnsFamily;

/// <summary>The registers' numbers and names.</summary>
internal static class Register
{
    public const int A = 10;
    public const int Sr = 11;
    public const int Ix = 12;
    public const int Iy = 13;
    public const int Sp = 14;
    public const int Pc = 15;
    public const int Count = 16;

    public static string[] Names { get; } =
        ["R0", "R1", "R2", "R3", "R4", "R5", "R6", "R7", "R8", "R9", "A", "SR", "IX", "IY", "SP", "PC"];

    /// <summary>The number of the register with this name in any case, or -1.</summary>
    public static int Find(ReadOnlySpan<char> name)
    {
        var number = Count - 1;
        while (number >= 0 && !name.Equals(Names[number], StringComparison.OrdinalIgnoreCase))
        {
            number--;
        }

        return number;
    }
}
