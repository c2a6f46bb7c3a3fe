namespace Ens.Machine.EnsFamily;

/// <summary>The addressing modes by their encoding, except that <see cref="IndexedSp"/> shares 7 with <see cref="Relative"/>.</summary>
internal enum Mode
{
    None,
    Immediate,
    Register,
    Memory,
    Indirect,
    IndexedIx,
    IndexedIy,
    Relative,
    IndexedSp,
}

/// <summary>An operand as it is written and encoded.</summary>
/// <param name="Mode">Its addressing mode.</param>
/// <param name="Value">Its number, offset or register number.</param>
internal readonly record struct Operand(Mode Mode, int Value)
{
    public bool NamesRegister => Mode is Mode.Register or Mode.Indirect;

    public bool IsIndexed => Mode is Mode.IndexedIx or Mode.IndexedIy or Mode.IndexedSp;

    public bool IsOffset => IsIndexed || Mode == Mode.Relative;

    /// <summary>How the mode is spelled around <paramref name="value"/>.</summary>
    public static string Spell(Mode mode, string value) => mode switch
    {
        Mode.Immediate => $"#{value}",
        Mode.Register => $".{value}",
        Mode.Memory => $"/{value}",
        Mode.Indirect => $"[.{value}]",
        Mode.IndexedIx => $"#{value}[.IX]",
        Mode.IndexedIy => $"#{value}[.IY]",
        Mode.IndexedSp => $"#{value}[.SP]",
        _ => $"${value}",
    };
}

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
