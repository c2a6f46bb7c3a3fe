namespace Ens.Machine;

/// <summary>Finds the places that a case names on a machine. One that is not there is a <see cref="BadInputException"/>.</summary>
/// <param name="machine">The machine.</param>
/// <param name="program">The program whose labels count, or null to let any name pass for one.</param>
internal sealed class Places(MachineDefinition machine, ProgramImage? program)
{
    /// <summary>Checks all that can be known before a run.</summary>
    public void Check(PlaceValues place)
    {
        var bits = BitsOf(place);
        if (place.Values.Count == 0 || (place.Kind != PlaceKind.Memory && place.Values.Count > 1))
        {
            throw Bad("exercise.one-value", place.Place());
        }

        var (least, most) = (bits == 1 ? 0 : -(1L << (bits - 1)), (1L << bits) - 1);
        foreach (var value in place.Values.Where(value => value < least || value > most))
        {
            throw Bad("out-of-range", value, least, most);
        }

        if (place.Kind == PlaceKind.Memory)
        {
            AddressOf(place, cpu: null);
        }
    }

    public void Write(Cpu cpu, IEnumerable<PlaceValues> places)
    {
        foreach (var place in places)
        {
            Check(place);
            switch (place.Kind)
            {
                case PlaceKind.Register:
                    cpu.SetRegister(RegisterOf(place.Name), Unsigned(place.Values[0], BitsOf(place)));
                    break;
                case PlaceKind.Flag:
                    cpu.SetFlag(FlagOf(place.Name), place.Values[0] != 0);
                    break;
                default:
                    var start = AddressOf(place, cpu);
                    for (var i = 0; i < place.Values.Count; i++)
                    {
                        cpu.Memory.Write(start + i, (uint)place.Values[i]);
                    }

                    cpu.MemoryChanged();
                    break;
            }
        }
    }

    /// <summary>
    /// What the place holds. It is read as signed if an expected value is negative, or if it has 32 bits and they all fit an int.
    /// </summary>
    public long[] Read(Cpu cpu, PlaceValues place)
    {
        var bits = BitsOf(place);
        var values = place.Kind switch
        {
            PlaceKind.Register => [cpu.GetRegister(RegisterOf(place.Name))],
            PlaceKind.Flag => [cpu.GetFlag(FlagOf(place.Name)) ? 1u : 0],
            _ => Enumerable.Range(AddressOf(place, cpu), place.Values.Count).Select(cpu.Memory.Read),
        };
        var signed = place.Values.Any(value => value < 0) || (bits == 32 && place.Values.All(value => value <= int.MaxValue));
        return
        [
            .. values.Zip(place.Values, (actual, expected) =>
                actual == Unsigned(expected, bits) ? expected : signed ? (int)(actual << (32 - bits)) >> (32 - bits) : (long)actual),
        ];
    }

    private static uint Unsigned(long value, int bits) => (uint)(value & ((1L << bits) - 1));

    private static BadInputException Bad(string code, params ReadOnlySpan<object> arguments) => new(new(code, arguments));

    private static int IndexOf(string name, IEnumerable<string> names) =>
        names.ToList().FindIndex(other => other.Equals(name.TrimStart('.'), StringComparison.OrdinalIgnoreCase));

    private int BitsOf(PlaceValues place) => place.Kind switch
    {
        PlaceKind.Register => machine.Registers[RegisterOf(place.Name)].Bits,
        PlaceKind.Flag when FlagOf(place.Name) >= 0 => 1,
        _ => machine.Memory.CellBits,
    };

    private int RegisterOf(string name) => IndexOf(name, machine.Registers.Select(register => register.Name)) is >= 0 and var index
        ? index
        : throw Bad("exercise.no-such-register", name, string.Join(", ", machine.Registers.Select(register => register.Name)));

    private int FlagOf(string name) =>
        IndexOf(name, machine.Flags) is >= 0 and var index ? index : throw Bad("exercise.no-such-flag", name, machine.Name);

    /// <summary>The first cell's address; without a CPU, 0 stands for one that depends on the run.</summary>
    private int AddressOf(PlaceValues place, Cpu? cpu)
    {
        var text = place.Name.Replace(" ", "", StringComparison.Ordinal);
        var sign = text.AsSpan().IndexOfAny('+', '-');
        var name = sign < 0 ? text : text[..sign];
        var offset = sign < 0 ? 0 : PlaceValues.ParseNumber(text.AsSpan(sign));
        var number = PlaceValues.ParseNumber(name);
        if (offset is null || name == "" || (number is null && char.IsAsciiDigit(name[0])) || name.Any(c => c is '=' or ']' or < ' '))
        {
            throw Bad("exercise.bad-address", place.Name);
        }

        var address = (Int128?)(number ?? ValueOf(name, cpu)) + offset.Value ?? 0;
        return address >= 0 && address + place.Values.Count <= machine.Memory.Cells
            ? (int)address
            : throw Bad("exercise.outside-memory", place.Place(), machine.Memory.Cells - 1);
    }

    // Only capitals name a register, so that a label may be called "a" on a machine that has a register A.
    private long? ValueOf(string name, Cpu? cpu)
    {
        if (IndexOf(name, machine.Registers.Select(register => register.Name)) is >= 0 and var index
            && name.All(c => !char.IsLower(c)))
        {
            return cpu?.GetRegister(index);
        }

        var comparison = machine.Syntax.LabelsIgnoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return program is null
            ? null
            : program.Symbols.FirstOrDefault(symbol => symbol.Name.Equals(name, comparison))?.Value
                ?? throw Bad("exercise.label-needed", name);
    }
}
