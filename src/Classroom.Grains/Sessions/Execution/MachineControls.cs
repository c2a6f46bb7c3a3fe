using Ens.Machine;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Grains;

/// <summary>Carries out the commands that drive the machine.</summary>
internal sealed class MachineControls(Bench bench, Workspace workspace, SessionLog log, GrainServices services)
{
    private const int LongestInput = 4_096;
    private const int FastestThrottle = 4_000_000;

    /// <summary>How many times Pause has come. One that comes while a command waits cancels that command too.</summary>
    public int Pauses { get; private set; }

    private Runner Runner => bench.Runner;

    private MachineDefinition Machine => bench.Debugger.Machine;

    private long StepLimit => bench.Setup.StepLimit;

    private bool SourceIsNewer => workspace.Source.Revision != bench.Program.Revision;

    /// <summary>Does all the waiting that a command needs, so that <see cref="Apply"/> is one indivisible change.</summary>
    public async Task Prepare(MachineCommand command)
    {
        if (command is Assemble || (command is Reset or DebugCase or Forward && SourceIsNewer))
        {
            await workspace.Assemble();
        }

        // Two steps back are two steps even when the first takes a while; a drag of the timeline just replaces it.
        while (command is not (Pause or Seek or Reset or Assemble) && !Runner.Travel.IsCompleted)
        {
            await Runner.Travel;
        }
    }

    public void Apply(MachineCommand command)
    {
        switch (command)
        {
            case Assemble when SourceIsNewer || workspace.Source.Text.Length > 0:
                Load();
                break;
            case Assemble or Reset:
                Restart();
                break;
            case DebugCase debug:
                RefusedException.ThrowIf(workspace.Problems.FirstError() is { } error ? new("source-has-errors", error.Line) : null);
                bench.Case = debug.Found;
                Restart();
                break;
            case LeaveCase:
                LeaveTheCase();
                break;
            case Pause:
                StopRun();
                break;
            case Forward forward:
                GoForward(forward);
                break;
            case StepBack or RunBack or Seek or FindCellWriter or FindRegisterWriter:
                Runner.Start(GoalInHistory(command), Pace.Travel);
                break;
            case Input input:
                TypeLine(input.Text);
                break;
            case SetSpeed speed:
                Runner.SetSpeed(InRange(speed.StepsPerSecond, 0, FastestThrottle) == 0 ? null : speed.StepsPerSecond);
                break;
            case SetLineBreakpoint breakpoint:
                bench.Breakpoints.SetLine((int)InRange(breakpoint.Line, 1, services.Limits.SourceLines + 1), breakpoint.On);
                break;
            case SetAddressBreakpoint breakpoint:
                bench.Breakpoints.SetAddress(Address(breakpoint.Address), breakpoint.On);
                break;
            case SetWatchpoint watchpoint:
                bench.Breakpoints.SetCell(Address(watchpoint.Address), watchpoint.On);
                break;
            case SetSetting setting:
                RefusedException.ThrowIf(bench.IsUnderWay || Runner.IsRunning, "run-under-way");
                bench.Choose(bench.Setup.With(setting.Name, setting.Value).Checked(services.Limits));
                break;
            case SetStepLimit limit:
                bench.Choose((bench.Setup with { StepLimit = limit.Steps }).Checked(services.Limits));
                break;
            default:
                Runner.Disturb(OutsideEvent(command));
                break;
        }

        bench.Touch();
    }

    /// <summary>Loads the last assembly and restarts. With errors it says so in the log and leaves the machine alone.</summary>
    public bool TryLoad()
    {
        var (source, _, image, problems) = workspace.Assembled!;
        if (image is null)
        {
            log.Error(new("log.not-assembled", problems.ErrorCount()));
            log.Error(problems.Hint ?? problems.FirstError()!.Message, problems.Hint is null ? problems.FirstError()!.Line : null);
            return false;
        }

        workspace.KeepVersion(isRoutine: true);
        bench.Load(new(image, source.Revision), LineMap.Unedited.After(source.Text, workspace.Source.Text));
        log.Info(new("log.assembled", image.Statements.Count(statement => statement.IsCode)));
        return true;
    }

    private static long InRange(long value, long least, long most) =>
        value < least || value > most ? throw new RefusedException("out-of-range", value, least, most) : value;

    /// <summary>A signed or unsigned value that fits, as its bits.</summary>
    private static uint Fit(long value, int bits) => (uint)(InRange(value, -(1L << (bits - 1)), (1L << bits) - 1) & ((1L << bits) - 1));

    private static int IndexOf(IEnumerable<string> names, string name) =>
        names.ToList().FindIndex(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? index
            : throw new RefusedException("unknown-name", name, string.Join(", ", names));

    private int Address(int address) => (int)InRange(address, 0, Machine.Memory.Cells - 1);

    private int CodeAt(int line) => bench.Breakpoints.AddressOf(line) ?? throw new RefusedException("no-code-at-line", line);

    private int Register(string name) => IndexOf(Machine.Registers.Select(register => register.Name), name);

    private void Load()
    {
        if (!TryLoad())
        {
            throw new RefusedException("source-has-errors", workspace.Problems.FirstError()!.Line);
        }
    }

    private void Restart()
    {
        if (SourceIsNewer && workspace.Assembled?.Program is not null)
        {
            Load();
        }
        else
        {
            bench.Reset();
            log.Info(new("log.reset"));
        }
    }

    private void LeaveTheCase()
    {
        if (bench.Case is not null)
        {
            bench.Case = null;
            bench.Reset();
        }
    }

    private void StopRun()
    {
        var wasRunning = Runner.View().State == RunState.Running;
        Pauses++;
        Runner.Pause();
        if (wasRunning)
        {
            log.Info(new("log.stopped-by-user"), bench.LineAt(bench.Debugger.Pc));
        }
    }

    private void GoForward(Forward command)
    {
        if (command is Run && Runner.View().State == RunState.Running)
        {
            return;
        }

        if (SourceIsNewer && !bench.IsUnderWay)
        {
            Load();
        }

        RefusedException.ThrowIf(bench.HasEnded, "run-ended");
        var (goal, pace) = command switch
        {
            Run => (Goal.Run(StepLimit), Pace.Run),
            StepOver => (Goal.StepOver(StepLimit), Pace.Rush),
            StepOut => (Goal.StepOut(StepLimit), Pace.Rush),
            RunToLine to => (Goal.RunTo(CodeAt(to.Line), StepLimit), Pace.Rush),
            _ => (Goal.Step, Pace.Travel),
        };
        Runner.Start(goal, pace);
    }

    private void TypeLine(string text)
    {
        var run = Runner.View();
        RefusedException.ThrowIf(text.Length > LongestInput, "text-too-long", LongestInput);
        RefusedException.ThrowIf(text.AsSpan().ContainsAny('\r', '\n'), "one-line-only");
        RefusedException.ThrowIf(run.State != RunState.NeedsInput && run.RecordedInput is null, "not-waiting-for-input");
        Runner.Disturb(debugger => debugger.Type(text));
        if (run.State != RunState.NeedsInput)
        {
            Runner.Start(Goal.Step, Pace.Travel);
        }
    }

    private Goal GoalInHistory(MachineCommand command) => command switch
    {
        RunBack => Goal.RunBack,
        Seek seek => Goal.Seek(InRange(seek.ToStep, 0, long.MaxValue)),
        FindCellWriter cell => Goal.FindWriter(Location.Cell(Address(cell.Address))),
        FindRegisterWriter register => Goal.FindWriter(Location.Register(Register(register.Register))),
        _ => Goal.StepBack,
    };

    private Action<Debugger> OutsideEvent(MachineCommand command)
    {
        switch (command)
        {
            case UseDevice use:
                RefusedException.ThrowIf(!Machine.Devices.Contains(use.Device), "no-such-device");
                return debugger => debugger.UseDevice(use.Device, use.Action, (int)InRange(use.Value, 0, ushort.MaxValue));
            case SetRegister set:
                var index = Register(set.Register);
                return debugger => debugger.SetRegister(index, Fit(set.Value, Machine.Registers[index].Bits));
            case SetFlag set:
                return debugger => debugger.SetFlag(IndexOf(Machine.Flags, set.Flag), set.Value);
            case SetCell set:
                return debugger => debugger.SetCell(Address(set.Address), Fit(set.Value, Machine.Memory.CellBits));
            default:
                throw new RefusedException(RefusedException.NotAllowed);
        }
    }
}
