namespace Ens.Machine.Benchmarks;

/// <summary>The endless programs in Programs/. Each has a label <c>never</c> that it never reaches, for a breakpoint.</summary>
internal static class Workloads
{
    /// <summary>The length of one slice of a run on the server.</summary>
    public const int Slice = 200_000;

    public static IEnumerable<string> MachineIds => MachineCatalogue.All.Select(machine => machine.Id);

    public static string[] Names { get; } = ["loop", "recursion", "strings"];

    public static string Source(MachineDefinition machine, string name)
    {
        var resource = $"{machine.DialectOf ?? machine.Id}-{name}";
        using var reader = new StreamReader(
            typeof(Workloads).Assembly.GetManifestResourceStream(resource) ?? throw new FileNotFoundException(resource));
        return reader.ReadToEnd();
    }

    public static ProgramImage Assemble(MachineDefinition machine, string source) => machine.Assemble(source) switch
    {
        ({ } program, _) => program,
        var (_, diagnostics) => throw new InvalidDataException(string.Join('\n', diagnostics.Take(3))),
    };

    public static Debugger Debug(string machineId, string name)
    {
        var machine = MachineCatalogue.Find(machineId)!;
        var debugger = new Debugger(machine, Assemble(machine, Source(machine, name)), new());
        debugger.SetBreakpoints(
            [debugger.Program.Symbols.Single(label => label.Name.Equals("never", StringComparison.OrdinalIgnoreCase)).Value]);
        return debugger;
    }

    /// <summary>Works on a goal in slices. Any other ending would make a figure meaningless, and so throws.</summary>
    public static void Reach(this Debugger debugger, Goal goal, Outcome expected)
    {
        debugger.Start(goal);
        Outcome outcome;
        while ((outcome = debugger.Advance(Slice).Outcome) == Outcome.Working)
        {
        }

        if (outcome != expected)
        {
            throw new InvalidOperationException($"{outcome} at step {debugger.Step}. {debugger.Fault}");
        }
    }
}
