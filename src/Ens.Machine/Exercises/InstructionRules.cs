namespace Ens.Machine;

/// <summary>The instructions that a valid exercise forbids and requires, followed through all the cases of one check.</summary>
internal sealed class InstructionRules(Exercise exercise, MachineDefinition machine)
{
    // Both are keyed by the machine's own mnemonic, and give the word that the exercise uses for it.
    private readonly Dictionary<string, string> _forbidden = ByMnemonic(exercise.Forbidden, machine);
    private readonly Dictionary<string, string> _notYetRun = ByMnemonic(exercise.Required, machine);

    public InstructionWatch WatchCase() => new(_forbidden, _notYetRun);

    /// <summary>The required instructions that no case has run so far, in the exercise's order.</summary>
    public string[] Missing() => [.. exercise.Required.Where(_notYetRun.ContainsValue).Distinct()];

    private static Dictionary<string, string> ByMnemonic(IEnumerable<string> words, MachineDefinition machine) =>
        words.DistinctBy(machine.FindMnemonic).ToDictionary(word => machine.FindMnemonic(word)!);
}
