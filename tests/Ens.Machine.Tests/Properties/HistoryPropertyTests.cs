using CsCheck;
using Ens.Machine.Tests.Debugging;

namespace Ens.Machine.Tests.Properties;

/// <summary>Sessions of random commands on every machine.</summary>
[Trait("Area", "Machines")]
public sealed class HistoryPropertyTests
{
    private static readonly string[] _lines = ["3", "12", "0", "", "word", "ñ😀", "1 2"];

    public static TheoryData<string> Machines => Seeded.Machines;

    [Theory]
    [MemberData(nameof(Machines))]
    public void GoingBackToAStepEqualsRunningToIt(string id) => Sessions(id).Check(60, session =>
    {
        var (debugger, random) = (session.Start(), new Random(session.Seed));
        var seen = new Dictionary<long, MachineState>();
        for (var round = 0; round < 40 && !debugger.Halted && debugger.Fault is null; round++)
        {
            // What is seen on coming back to a step includes its edits, but not what was done once the program was waiting.
            var waiting = debugger.Wanted is not null;
            if (random.Next(3) == 0)
            {
                Interfere(debugger, random);
            }

            if (waiting)
            {
                debugger.Type(_lines[random.Next(_lines.Length)]);
            }
            else
            {
                seen[debugger.Step] = debugger.Capture();
            }

            debugger.Do(Goal.Run(random.Next(1, 60)));
        }

        debugger.Cancel();
        var end = debugger.Capture();
        foreach (var (step, state) in seen.Where(entry => entry.Key < end.Step).OrderBy(_ => random.Next()))
        {
            debugger.Do(Goal.Seek(step), budget: random.Next(1, 500));
            States.AssertSame(debugger.Machine, state, debugger.Capture(), exceptTimeline: true);
        }

        debugger.Do(Goal.Seek(long.MaxValue));
        States.AssertSame(debugger.Machine, end, debugger.Capture());
    });

    [Theory]
    [MemberData(nameof(Machines))]
    public void AStepLooksTheSameHoweverItWasReached(string id) => Sessions(id).Check(30, session =>
    {
        const int MostSteps = 60;
        var (debugger, random) = (session.Start(), new Random(session.Seed));
        List<MachineState> seen = [debugger.Capture()];
        while (seen.Count <= MostSteps && debugger.Do(Goal.Step) is var outcome and not (Outcome.Halted or Outcome.Fault))
        {
            if (outcome == Outcome.NeedsInput)
            {
                // Waiting at a step, and seeking to where the run waits, show what arriving at that step showed.
                AssertAsFirstSeen();
                debugger.Do(Goal.Seek(0));
                debugger.Do(Goal.Seek(seen.Count - 1));
                AssertAsFirstSeen();
                do
                {
                    debugger.Type(_lines[random.Next(_lines.Length)]);
                }
                while ((outcome = debugger.Do(Goal.Step)) == Outcome.NeedsInput);
            }

            if (outcome is Outcome.Halted or Outcome.Fault)
            {
                break;
            }

            seen.Add(debugger.Capture());
        }

        for (var step = 1; step < seen.Count - 1; step++)
        {
            (long From, Goal Goal)[] ways =
            [
                (step + 1, Goal.StepBack), (step - 1, Goal.Step), (0, Goal.Run(step)),
                (0, Goal.Seek(step)), (long.MaxValue, Goal.Seek(step)),
            ];
            foreach (var (from, goal) in ways)
            {
                debugger.Do(Goal.Seek(from));
                debugger.Do(goal);
                AssertAsFirstSeen();
            }
        }

        void AssertAsFirstSeen() =>
            States.AssertSame(debugger.Machine, seen[(int)debugger.Step], debugger.Capture(), exceptTimeline: true);
    });

    [Theory]
    [MemberData(nameof(Machines))]
    public void ASnapshotPlusItsDeltasEqualsTheMachine(string id) => Sessions(id).Check(40, session =>
    {
        var (debugger, random) = (session.Start(), new Random(session.Seed));
        var viewer = MachineState.Blank(debugger.Machine);
        var sent = viewer;
        for (var round = 0; round < 30; round++)
        {
            debugger = random.Next(20) == 0 ? session.Start() : debugger;
            Command(debugger, random, budget: 1000);
            var state = debugger.Capture();
            (viewer, sent) = (States.Follow(viewer, state.DeltaFrom(sent)), state);

            States.AssertSame(debugger.Machine, state, viewer);
            Assert.Null(state.DeltaFrom(viewer));
        }
    });

    [Theory]
    [MemberData(nameof(Machines))]
    public void SlicingSavingAndRestoringChangeNothing(string id) => Sessions(id).Check(30, session =>
    {
        var (plain, restless) = (session.Start(), session.Start());
        var (first, second, budgets) = (new Random(session.Seed), new Random(session.Seed), new Random(session.Seed));
        for (var round = 0; round < 20; round++)
        {
            restless = Debugger.Restore(plain.Machine, plain.Program, plain.Options, restless.Save());

            Assert.Equal(Command(plain, first, budget: 200_000), Command(restless, second, budget: budgets.Next(1, 50)));
            Assert.Equal(
                (plain.Halted, plain.Fault, plain.FaultCause, plain.Wanted),
                (restless.Halted, restless.Fault, restless.FaultCause, restless.Wanted));
            Assert.Equal(plain.TakeNotices(), restless.TakeNotices());
            States.AssertSame(plain.Machine, plain.Capture(), restless.Capture());
        }
    });

    private static Gen<(Func<Debugger> Start, int Seed)> Sessions(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        var options = Gen.Select(Programs.Settings(machine), Gen.OneOf(7, 3000), Gen.Int.Uniform, (settings, console, seed) =>
            new DebuggerOptions { Settings = settings, ConsoleCharacters = console, Seed = seed });
        return Gen.Select(Programs.Any(machine), options, (program, chosen) =>
            ((Func<Debugger>)(() => new(machine, program, chosen)), chosen.Seed));
    }

    private static Outcome Command(Debugger debugger, Random random, int budget)
    {
        var nearby = debugger.Pc + random.Next(-8, 9);
        debugger.SetBreakpoints(random.Next(3) == 0 ? [nearby] : []);
        debugger.SetWatchpoints(
            random.Next(4) == 0 ? [.. debugger.Capture().Stack.Take(2).Select(entry => entry.Address), nearby] : []);
        if (debugger.Wanted is not null)
        {
            debugger.Type(_lines[random.Next(_lines.Length)]);
        }
        else if (random.Next(4) == 0)
        {
            Interfere(debugger, random);
        }

        Goal[] goals =
        [
            Goal.Run(400), Goal.Run(40), Goal.Run(40), Goal.Step, Goal.StepOver(100), Goal.StepOut(100), Goal.RunTo(nearby, 100),
            Goal.StepBack, Goal.RunBack, Goal.Seek(random.Next(300)), Goal.FindWriter(Location.Register(random.Next(3))),
        ];
        var outcome = debugger.Do(goals[random.Next(goals.Length)], budget);
        debugger.Cancel();
        return outcome;
    }

    private static void Interfere(Debugger debugger, Random random)
    {
        var machine = debugger.Machine;
        var value = random.Next(2) == 0 ? (uint)random.Next(128) : (uint)random.NextInt64();
        switch (random.Next(6))
        {
            case 0:
                debugger.SetRegister(random.Next(machine.Registers.Count), value);
                break;
            case 1 when machine.Flags.Count > 0:
                debugger.SetFlag(random.Next(machine.Flags.Count), value % 2 == 0);
                break;
            case 2:
                debugger.SetCell(Math.Clamp(debugger.Pc + random.Next(20), 0, machine.Memory.Cells - 1), value);
                break;
            case > 2 when machine.Devices.Count > 0 && random.Next(4) > 0:
                debugger.UseDevice(machine.Devices[random.Next(machine.Devices.Count)], (DeviceAction)random.Next(4), (int)value);
                break;
            default:
                debugger.Type(_lines[random.Next(_lines.Length)]);
                break;
        }
    }
}
