using Ens.Machine;

namespace Classroom.Grains;

/// <summary>
/// Advances a debugger towards its goal. The first slice runs inside the command, so a step is answered at once.
/// Later slices queue in the node's <see cref="RunBudget"/>, and the grain takes other commands between them.
/// </summary>
/// <param name="sliceEnded">Called after every slice, with how it ended.</param>
/// <param name="changed">Called when viewers should see a run that goes on in the background.</param>
internal sealed class Runner(string sessionId, Debugger debugger, Action<Outcome> sliceEnded, Action changed, GrainServices services)
    : IDisposable
{
    // In instructions. A slice takes about a millisecond, and the first a tenth of that.
    private const int FirstSlice = 20_000;
    private const int Slice = 200_000;

    private static readonly TimeSpan _frameSpacing = TimeSpan.FromMilliseconds(50);

    private readonly CauseFinder _causes = new(sessionId, changed, services);

    private CancellationTokenSource? _background;
    private RunMode _mode;
    private Outcome? _stop;
    private MachineState? _captured;
    private Hold? _hold;
    private bool _isSuspended;

    public Debugger Debugger { get; private set; } = debugger;

    public int? Speed { get; private set; }

    public bool IsRunning => _background is not null;

    /// <summary>The move along the timeline that is under way, for a command that must wait for it; otherwise complete.</summary>
    public Task PendingMove { get; private set; } = Task.CompletedTask;

    /// <summary>Grows whenever the machine may have changed.</summary>
    public long Moves { get; private set; }

    public MachineState Capture() => _captured ??= Debugger.Capture();

    public RunView View()
    {
        var state = IsRunning && _mode != RunMode.Move ? RunState.Running
            : Debugger.Fault is not null ? RunState.Faulted
            : Debugger.Halted ? RunState.Halted
            : Debugger.Wanted is not null && _stop == Outcome.NeedsInput ? RunState.NeedsInput
            : Debugger.Step == 0 && _stop is not Outcome.Breakpoint ? RunState.Ready
            : RunState.Paused;
        var wanted = state == RunState.NeedsInput ? Debugger.Wanted : null;
        var recorded = IsRunning ? null : Debugger.RecordedInput;
        return new(state, _stop, Speed, wanted, Debugger.Fault, Debugger.FaultCause, recorded, Debugger.HaltedAt)
        {
            Cause = _causes.Cause,
            FoundWrite = Debugger.FoundWrite,
            ConsoleStart = Debugger.Options.EarlierConsole.Length,
        };
    }

    public void Replace(Debugger next)
    {
        Interrupt();
        _causes.Forget();
        Debugger = next;
        _stop = null;
        _isSuspended = false;
        NoteMove();
    }

    public void Start(Goal goal, RunMode mode)
    {
        Interrupt();
        Debugger.Start(goal);
        _mode = mode;
        _isSuspended = false;
        Continue();
    }

    public void Pause()
    {
        var wasBusy = IsRunning || _isSuspended || _stop == Outcome.NeedsInput;
        Interrupt();
        Debugger.Cancel();
        NoteMove();
        _isSuspended = false;
        if (wasBusy)
        {
            _stop = null;
            sliceEnded(Outcome.Done);
        }
    }

    /// <summary>Applies an event from outside the machine, and continues a run that was waiting for input.</summary>
    public void ApplyEvent(Action<Debugger> change)
    {
        change(Debugger);
        NoteMove();
        _causes.Forget();
        _causes.Follow(Debugger, stop: null);
        if (_stop == Outcome.NeedsInput)
        {
            Continue();
        }
    }

    public void SetSpeed(int? stepsPerSecond)
    {
        Speed = stepsPerSecond;
        if (IsRunning && _mode == RunMode.Run)
        {
            Interrupt();
            GoOnInBackground(new(Outcome.Working, SleepMilliseconds: 0));
        }
    }

    /// <summary>A staff pause suspends a run and keeps its goal, so that the same run continues when the pause ends.</summary>
    public void SetHold(Hold? hold)
    {
        if (hold is not null && hold != _hold && IsRunning && _mode != RunMode.Move)
        {
            Interrupt();
            _isSuspended = true;
            sliceEnded(Outcome.Done);
        }
        else if (hold is null && _isSuspended)
        {
            _isSuspended = false;
            Continue();
        }

        _hold = hold;
    }

    public StoredMachine Describe(StoredMachine stored) =>
        stored with { Speed = Speed, Stop = _stop, IsSuspended = _isSuspended, IsRun = _mode == RunMode.Run };

    /// <summary>Restores a stored run. One that was waiting for input, or for a staff pause to end, waits again.</summary>
    public void Resume(StoredMachine stored, long stepLimit)
    {
        Speed = stored.Speed;
        _stop = stored.Stop;
        _isSuspended = stored.IsSuspended;
        _causes.Follow(Debugger, _stop);
        if (_isSuspended || _stop == Outcome.NeedsInput)
        {
            _mode = stored.IsRun ? RunMode.Run : RunMode.Move;
            Debugger.Start(_mode == RunMode.Run ? Goal.Run(stepLimit) : Goal.Step);
        }
    }

    public void Dispose()
    {
        Interrupt();
        _causes.Dispose();
    }

    private int? Throttle => _mode == RunMode.Run ? Speed : null;

    private void NoteMove()
    {
        _captured = null;
        Moves++;
    }

    private void Continue()
    {
        if (Advance(FirstSlice) is { } progress)
        {
            GoOnInBackground(progress);
        }
    }

    private void GoOnInBackground(Progress progress)
    {
        _background = new();
        var loop = Loop(progress, _background.Token);
        PendingMove = _mode == RunMode.Move ? loop : Task.CompletedTask;
    }

    private void Interrupt()
    {
        _background?.Cancel();
        _background?.Dispose();
        _background = null;
        PendingMove = Task.CompletedTask;
    }

    private async Task Loop(Progress? progress, CancellationToken stop)
    {
        var frames = new Pacer(_frameSpacing, services.Time);
        while (progress is { } last)
        {
            var rest = RestAfter(last);
            if (_mode != RunMode.Move && frames.IsDue(rest))
            {
                frames.Run(changed);
            }

            await Task.Delay(rest, services.Time, stop)
                .ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext | ConfigureAwaitOptions.SuppressThrowing);
            var kind = _mode == RunMode.Move ? WorkKind.Move : WorkKind.Run;
            progress = await services.Budget.Run(
                () => stop.IsCancellationRequested ? null : Advance(Slice), kind, cancel: CancellationToken.None);
            if (stop.IsCancellationRequested)
            {
                return;
            }
        }

        Interrupt();
        changed();
    }

    private TimeSpan RestAfter(Progress progress)
    {
        var sleep = TimeSpan.FromMilliseconds(progress.SleepMilliseconds);
        var throttled = Throttle is { } speed ? TimeSpan.FromSeconds((double)StepsPerFrame(speed) / speed) : TimeSpan.Zero;
        return sleep > throttled ? sleep : throttled;
    }

    private static int StepsPerFrame(int speed) => Math.Max((int)(speed * _frameSpacing.TotalSeconds), 1);

    /// <summary>Null once the goal is reached or must wait.</summary>
    private Progress? Advance(int budget)
    {
        var from = Debugger.Step;
        Progress progress;
        try
        {
            progress = Debugger.Advance(Throttle is { } speed ? Math.Min(StepsPerFrame(speed), Slice) : budget);
        }
        catch (Exception error)
        {
            // A bug in a machine ends the run. Otherwise the session would show as running for ever.
            services.Log.MachineFailed(sessionId, error);
            progress = new(Outcome.Done, SleepMilliseconds: 0);
        }

        var goesOn = progress.Outcome is Outcome.Working or Outcome.Sleeping;
        _stop = goesOn ? null : progress.Outcome;
        NoteMove();
        _causes.Follow(Debugger, _stop);
        services.Metrics.Instructions.Add(Math.Max(Debugger.Step - from, 0));
        sliceEnded(progress.Outcome);
        return goesOn ? progress : null;
    }
}
