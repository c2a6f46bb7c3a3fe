using System.Text.Json;
using System.Text.Json.Serialization;

namespace Ens.Machine.Tests.Debugging;

internal static class States
{
    private static readonly JsonSerializerOptions _wire = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static Debugger Debug(string source, DebuggerOptions? options = null, string machine = "ens2025") =>
        new(MachineCatalogue.Find(machine)!, MachineCatalogue.Find(machine)!.Assemble(source).Program!, options ?? new());

    /// <summary>Works on a goal until it ends or waits for input.</summary>
    public static Outcome Do(this Debugger debugger, Goal goal, int budget = 200_000)
    {
        debugger.Start(goal);
        return debugger.Finish(budget);
    }

    public static Outcome Finish(this Debugger debugger, int budget = 200_000)
    {
        Outcome outcome;
        while ((outcome = debugger.Advance(budget).Outcome) is Outcome.Working or Outcome.Sleeping)
        {
        }

        return outcome;
    }

    public static int? Line(this Debugger debugger) => ProgramMap.Of(debugger.Program).LineAt(debugger.Pc);

    public static int AddressOf(this Debugger debugger, string label) =>
        debugger.Program.Symbols.Single(symbol => symbol.Name == label).Value;

    public static string Json(MachineDelta? delta) => JsonSerializer.Serialize(delta, _wire);

    /// <summary>What a viewer holds after a delta has reached it as JSON.</summary>
    public static MachineState Follow(MachineState viewer, MachineDelta? delta) =>
        delta is null ? viewer : viewer.Apply(JsonSerializer.Deserialize<MachineDelta>(Json(delta), _wire)!);

    /// <summary>Compares every part directly, so that a fault in making deltas cannot hide itself.</summary>
    public static void AssertSame(MachineDefinition machine, MachineState expected, MachineState actual, bool exceptTimeline = false)
    {
        Assert.Equal(
            (expected.Step, expected.Pc, expected.StackDepth, expected.CallDepth),
            (actual.Step, actual.Pc, actual.StackDepth, actual.CallDepth));
        Assert.True(
            exceptTimeline || (expected.FirstStep, expected.LastStep) == (actual.FirstStep, actual.LastStep),
            "The timelines differ.");
        Assert.Equal(expected.Registers, actual.Registers);
        Assert.Equal(expected.Flags, actual.Flags);
        Assert.Equal(expected.Stack, actual.Stack);
        Assert.Equal(expected.Calls, actual.Calls);
        Assert.Equal(expected.Devices.SelectMany(state => state), actual.Devices.SelectMany(state => state));
        Assert.Equal((expected.Console.Start, expected.Console.End), (actual.Console.Start, actual.Console.End));
        Assert.Equal(expected.Console.ToString(), actual.Console.ToString());
        Assert.Equal(expected.Explanation, actual.Explanation);
        Assert.Empty(actual.ChangedCells(expected));
        Assert.DoesNotContain(expected.ChangedCells(MachineState.Blank(machine)), cell => actual.Read(cell.Address) != cell.New);
    }
}
