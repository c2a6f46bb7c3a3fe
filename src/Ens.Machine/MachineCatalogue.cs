namespace Ens.Machine;

/// <summary>Every machine there is. A new machine is one folder and one line here.</summary>
public static class MachineCatalogue
{
    /// <summary>The machines, the default first.</summary>
    public static IReadOnlyList<MachineDefinition> All { get; } =
    [
        new EnsFamily.EnsMachine(is2001: false),
        new EnsFamily.EnsMachine(is2001: true),
        new Mv2021.Mv2021Machine(),
        new Sapiens.SapiensMachine(),
        new VonNeumann.VonNeumannMachine(),
        new Reg32.Reg32Machine(),
    ];

    /// <summary>The machine used when none is chosen.</summary>
    public static MachineDefinition Default => All[0];

    /// <summary>The machine with this id in any case, or null.</summary>
    public static MachineDefinition? Find(string? id) =>
        All.FirstOrDefault(machine => machine.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
}
