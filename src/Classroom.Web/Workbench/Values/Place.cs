using System.Globalization;

namespace Classroom.Web;

internal enum PlaceKind
{
    Register = 'r',
    Flag = 'f',
    Cell = 'm',
}

/// <summary>Somewhere that holds a value. A page names it in <c>data-place</c>, as in <c>r3</c> or <c>m4096</c>.</summary>
internal readonly record struct Place(PlaceKind Kind, int Index)
{
    /// <summary>Null unless the machine has such a place.</summary>
    public static Place? Parse(string text, MachineDefinition machine)
    {
        if (text is not [var letter, .. var digits]
            || !int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var index))
        {
            return null;
        }

        var count = (PlaceKind)letter switch
        {
            PlaceKind.Register => machine.Registers.Count,
            PlaceKind.Flag => machine.Flags.Count,
            PlaceKind.Cell => machine.Memory.Cells,
            _ => 0,
        };
        return index < count ? new((PlaceKind)letter, index) : null;
    }

    public int Bits(MachineDefinition machine) => Kind switch
    {
        PlaceKind.Register => machine.Registers[Index].Bits,
        PlaceKind.Flag => 1,
        _ => machine.Memory.CellBits,
    };

    public uint Read(MachineState state) => Kind switch
    {
        PlaceKind.Register => state.Registers[Index],
        PlaceKind.Flag => state.Flags[Index] ? 1u : 0u,
        _ => state.Read(Index),
    };

    public SessionCommand Set(MachineDefinition machine, long value) => Kind switch
    {
        PlaceKind.Register => new SessionCommand.SetRegister(machine.Registers[Index].Name, value),
        PlaceKind.Flag => new SessionCommand.SetFlag(machine.Flags[Index], value == 1),
        _ => new SessionCommand.SetCell(Index, value),
    };

    public SessionCommand FindWriter(MachineDefinition machine) => Kind == PlaceKind.Cell
        ? new SessionCommand.FindCellWriter(Index)
        : new SessionCommand.FindRegisterWriter(machine.Registers[Index].Name);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{(char)Kind}{Index}");
}
