using System.Collections.ObjectModel;
using Ens.Machine;

namespace Classroom.Grains;

/// <summary>Which machine a class or a session uses, and how it is set.</summary>
/// <param name="Settings">By name; a missing one has its default.</param>
/// <param name="StepLimit">How many steps one Run takes before it pauses.</param>
[Alias("machine-setup")]
public sealed record MachineSetup(string Machine, IReadOnlyDictionary<string, string> Settings, long StepLimit)
{
    public static MachineSetup For(MachineDefinition machine) =>
        new(machine.Id, ReadOnlyDictionary<string, string>.Empty, machine.DefaultStepLimit);

    /// <summary>The machine with this id, the default one for none, or a refusal that lists the ids there are.</summary>
    public static MachineDefinition Find(string? id) => MachineCatalogue.Find(id ?? MachineCatalogue.Default.Id)
        ?? throw new RefusedException("unknown-machine", id ?? "", string.Join(", ", MachineCatalogue.All.Select(machine => machine.Id)));

    public MachineDefinition Definition() => Find(Machine).WithSettings(Settings);

    public bool Equals(MachineSetup? other) => other is not null && RunsLike(other) && StepLimit == other.StepLimit;

    public override int GetHashCode() => HashCode.Combine(Machine, StepLimit);

    /// <summary>True when a run under way can go on under the other setup.</summary>
    internal bool RunsLike(MachineSetup other) =>
        Machine == other.Machine && (ReferenceEquals(Settings, other.Settings) || Settings.ToHashSet().SetEquals(other.Settings));

    internal MachineSetup With(string setting, string value) =>
        this with { Settings = new Dictionary<string, string>(Settings) { [setting] = value } };

    /// <summary>This setup with its machine's id in the catalogue's spelling, or a refusal that says what is wrong.</summary>
    internal MachineSetup Checked(Limits limits)
    {
        var machine = Definition();
        RefusedException.ThrowIf(StepLimit < 1 || StepLimit > limits.StepsPerRun, "bad-step-limit", limits.StepsPerRun);
        foreach (var (name, value) in Settings)
        {
            var setting = machine.Settings.FirstOrDefault(setting => setting.Name == name && !setting.HeadlessOnly);
            RefusedException.ThrowIf(setting is null || value is null ? new("unknown-setting", name, machine.Name) : setting.Check(value));
        }

        return this with { Machine = machine.Id };
    }
}
