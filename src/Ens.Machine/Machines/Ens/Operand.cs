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
