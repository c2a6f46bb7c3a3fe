using Ens.Machine;

namespace Classroom.Grains;

/// <summary>Checks the numbers and names in a command against the machine, and refuses those that do not fit.</summary>
internal static class CommandArguments
{
    public static long InRange(long value, long least, long most) =>
        value < least || value > most ? throw new RefusedException("out-of-range", value, least, most) : value;

    /// <summary>The bits of a signed or unsigned value that fits in that many.</summary>
    public static uint BitsOf(long value, int bits)
    {
        var highest = (1L << bits) - 1;
        return (uint)(InRange(value, -(1L << (bits - 1)), highest) & highest);
    }

    public static int CheckedAddress(this MachineDefinition machine, int address) => (int)InRange(address, 0, machine.Memory.Cells - 1);

    public static int RegisterNamed(this MachineDefinition machine, string name) =>
        IndexOf(machine.Registers.Select(register => register.Name), name);

    public static int FlagNamed(this MachineDefinition machine, string name) => IndexOf(machine.Flags, name);

    private static int IndexOf(IEnumerable<string> names, string name) =>
        names.ToList().FindIndex(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? index
            : throw new RefusedException("unknown-name", name, string.Join(", ", names));
}
