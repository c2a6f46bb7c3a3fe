using Ens.Machine;

namespace Classroom.Grains;

/// <summary>Carries out the commands that load a program, run it and move along its timeline.</summary>
internal sealed class MachineControls(SessionMachine machine, Workspace workspace, SessionLog log)
{
    private const int LongestInput = 4_096;
    private const int FastestThrottle = 4_000_000;

    // The Problems tab lists them all.
    private const int NoticesLogged = 3;

    /// <summary>How many times Pause has come. One that comes while a command waits cancels that command too.</summary>
    public int Pauses { get; private set; }

    private Runner Runner => machine.Runner;

    private MachineDefinition Definition => machine.Debugger.Machine;

    private bool SourceIsNewer => workspace.Source.Revision != machine.Program.Revision;

    /// <summary>Waits for the assembler and for a move along the timeline, as far as the command's rules ask.</summary>
    public async Task WaitUntilReady(CommandAttribute command)
    {
        if (command.Has(CommandRules.Reassembles) || (command.Has(CommandRules.NeedsAssembly) && SourceIsNewer))
        {
            await workspace.Assemble();
        }

        // Two steps back must be two steps even when the first is slow. A drag of the timeline replaces the move instead.
        while (command.Has(CommandRules.Drives) && !command.Has(CommandRules.Interrupts) && !Runner.PendingMove.IsCompleted)
        {
            await Runner.PendingMove;
        }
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
        machine.Load(new(image, source.Revision), LineMap.Unedited.After(source.Text, workspace.Source.Text));
        log.Info(new("log.assembled", image.Statements.Count(statement => statement.IsCode)));
        foreach (var notice in problems.Notices.Take(NoticesLogged))
        {
            log.Warn(notice.Message, notice.Line);
        }

        return true;
    }

    public void Assemble()
    {
        // An opened image has no source, and assembling the empty text would unload it.
        if (SourceIsNewer || workspace.Source.Text.Length > 0)
        {
            Load();
        }
        else
        {
            Restart();
        }
    }

    public void Restart()
    {
        if (SourceIsNewer && workspace.Assembled?.Program is not null)
        {
            Load();
        }
        else
        {
            machine.Reset();
            log.Info(new("log.reset"));
        }
    }

    public void LoadCase(StoredCase @case)
    {
        RefusedException.ThrowIf(workspace.Problems.FirstError() is { } error ? new("source-has-errors", error.Line) : null);
        machine.Case = @case;
        Restart();
    }

    public void LeaveCase()
    {
        if (machine.Case is not null)
        {
            machine.Case = null;
            machine.Reset();
        }
    }

    public void Pause()
    {
        var wasRunning = Runner.View().State == RunState.Running;
        Pauses++;
        Runner.Pause();
        if (wasRunning)
        {
            log.Info(new("log.stopped-by-user"), machine.LineAt(machine.Debugger.Pc));
        }
    }

    public void Run()
    {
        if (Runner.View().State != RunState.Running)
        {
            PrepareToGoForward();
            Runner.Start(Goal.Run(machine.Setup.StepLimit), RunMode.Run);
        }
    }

    public void Step()
    {
        PrepareToGoForward();
        Move(Goal.Step);
    }

    /// <param name="goal">Makes the goal from the step limit. It is called after an edited source has been loaded.</param>
    public void RunToTarget(Func<long, Goal> goal)
    {
        PrepareToGoForward();
        Runner.Start(goal(machine.Setup.StepLimit), RunMode.RunToTarget);
    }

    public void RunToLine(int line) => RunToTarget(stepLimit =>
        Goal.RunTo(machine.Breakpoints.AddressOf(line) ?? throw new RefusedException("no-code-at-line", line), stepLimit));

    public void Move(Goal goal) => Runner.Start(goal, RunMode.Move);

    public void Seek(long step) => Move(Goal.Seek(CommandArguments.InRange(step, 0, long.MaxValue)));

    public void FindCellWriter(int address) => Move(Goal.FindWriter(Location.Cell(Definition.CheckedAddress(address))));

    public void FindRegisterWriter(string name) => Move(Goal.FindWriter(Location.Register(Definition.RegisterNamed(name))));

    public void SetSpeed(int stepsPerSecond) =>
        Runner.SetSpeed(CommandArguments.InRange(stepsPerSecond, 0, FastestThrottle) == 0 ? null : stepsPerSecond);

    public void TypeLine(string text)
    {
        var run = Runner.View();
        RefusedException.ThrowIf(text.Length > LongestInput, "text-too-long", LongestInput);
        RefusedException.ThrowIf(text.AsSpan().ContainsAny('\r', '\n'), "one-line-only");
        RefusedException.ThrowIf(run.State != RunState.NeedsInput && run.RecordedInput is null, "not-waiting-for-input");
        Runner.ApplyEvent(debugger => debugger.Type(text));
        if (run.State != RunState.NeedsInput)
        {
            Move(Goal.Step);
        }
    }

    private void Load()
    {
        if (!TryLoad())
        {
            throw new RefusedException("source-has-errors", workspace.Problems.FirstError()!.Line);
        }
    }

    private void PrepareToGoForward()
    {
        if (SourceIsNewer && !machine.IsUnderWay)
        {
            Load();
        }

        RefusedException.ThrowIf(machine.HasEnded, "run-ended");
    }
}
