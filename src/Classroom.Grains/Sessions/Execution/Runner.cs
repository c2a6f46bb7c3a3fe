using Ens.Machine;

namespace Classroom.Grains;

/// <summary>
/// Advances a debugger towards its goal. The first slice runs inside the command, so a step is answered at once;
/// the rest wait their turn in the node's budget, and the grain takes other commands between them.
/// </summary>
/// <param name="settle">Called after every slice, with how it ended.</param>
/// <param name="changed">Called when viewers should see a run that goes on in the background.</param>
internal sealed class Runner(string sessionId, Debugger debugger, Action<Outcome> settle, Action changed, GrainServices services)
    : IDisposable
{
    private const int FirstSlice = 20_000;
    private const int Slice = 200_000;

    private static readonly TimeSpan _frameSpacing = TimeSpan.FromMilliseconds(50);

    private CancellationTokenSource? _background;
    private Pace _pace;
    private Outcome? _stop;
    private MachineState? _captured;
    private Hold? _hold;
    private bool _isSuspended;

    public Debugger Debugger { get; private set; } = debugger;

    public int? Speed { get; private set; }

    public bool IsRunning => _background is not null;

    /// <summary>The move through history under way, for a command that must come after it; otherwise complete.</summary>
    public Task Travel { get; private set; } = Task.CompletedTask;

    /// <summary>Grows whenever the machine may have changed.</summary>
    public long Moves { get; private set; }

    public MachineState Capture() => _captured ??= Debugger.Capture();

    public RunView View()
    {
        var state = IsRunning && _pace != Pace.Travel ? RunState.Running
            : Debugger.Fault is not null ? RunState.Faulted
            : Debugger.Halted ? RunState.Halted
            : Debugger.Wanted is not null && _stop == Outcome.NeedsInput ? RunState.NeedsInput
            : Debugger.Step == 0 && _stop is not Outcome.Breakpoint ? RunState.Ready
            : RunState.Paused;
        var wanted = state == RunState.NeedsInput ? Debugger.Wanted : null;
        var recorded = IsRunning ? null : Debugger.RecordedInput;
        return new(state, _stop, Speed, wanted, Debugger.Fault, Debugger.FaultCause, recorded, Debugger.HaltedAt);
    }

    public void Replace(Debugger next)
    {
        Interrupt();
        (Debugger, _stop, _isSuspended) = (next, null, false);
        NoteMove();
    }

    public void Start(Goal goal, Pace pace)
    {
        Interrupt();
        Debugger.Start(goal);
        (_pace, _isSuspended) = (pace, false);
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
            settle(Outcome.Done);
        }
    }

    /// <summary>Applies an event from outside the machine, and wakes a run that was waiting for one.</summary>
    public void Disturb(Action<Debugger> change)
    {
        change(Debugger);
        NoteMove();
        if (_stop == Outcome.NeedsInput)
        {
            Continue();
        }
    }

    public void SetSpeed(int? stepsPerSecond)
    {
        Speed = stepsPerSecond;
        if (IsRunning && _pace == Pace.Run)
        {
            Interrupt();
            GoOnInBackground(new(Outcome.Working, 0));
        }
    }

    /// <summary>A hold freezes a run with its goal intact, so that lifting it continues exactly what was running.</summary>
    public void SetHold(Hold? hold)
    {
        if (hold is not null && hold != _hold && IsRunning && _pace != Pace.Travel)
        {
            Interrupt();
            _isSuspended = true;
            settle(Outcome.Done);
        }
        else if (hold is null && _isSuspended)
        {
            _isSuspended = false;
            Continue();
        }

        _hold = hold;
    }

    public StoredMachine Describe(StoredMachine stored) =>
        stored with { Speed = Speed, Stop = _stop, IsSuspended = _isSuspended, IsRun = _pace == Pace.Run };

    /// <summary>Takes up a stored run: one that was waiting for input or for a pause to end goes on waiting.</summary>
    public void Resume(StoredMachine stored, long stepLimit)
    {
        (Speed, _stop, _isSuspended) = (stored.Speed, stored.Stop, stored.IsSuspended);
        if (_isSuspended || _stop == Outcome.NeedsInput)
        {
            _pace = stored.IsRun ? Pace.Run : Pace.Travel;
            Debugger.Start(_pace == Pace.Run ? Goal.Run(stepLimit) : Goal.Step);
        }
    }

    public void Dispose() => Interrupt();

    private int? Throttle => _pace == Pace.Run ? Speed : null;

    private void NoteMove() => (_captured, Moves) = (null, Moves + 1);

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
        Travel = _pace == Pace.Travel ? loop : Task.CompletedTask;
    }

    private void Interrupt()
    {
        _background?.Cancel();
        _background?.Dispose();
        (_background, Travel) = (null, Task.CompletedTask);
    }

    private async Task Loop(Progress? progress, CancellationToken stop)
    {
        var frames = new Pacer(_frameSpacing, services.Time);
        while (progress is { } last)
        {
            var rest = RestAfter(last);
            if (_pace != Pace.Travel && frames.IsDue(rest))
            {
                frames.Run(changed);
            }

            await Task.Delay(rest, services.Time, stop)
                .ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext | ConfigureAwaitOptions.SuppressThrowing);
            progress = await services.Budget.Run(() => stop.IsCancellationRequested ? null : Advance(Slice), urgent: _pace == Pace.Travel);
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
        var beat = Throttle is { } speed ? TimeSpan.FromSeconds((double)StepsPerBeat(speed) / speed) : TimeSpan.Zero;
        return sleep > beat ? sleep : beat;
    }

    private static int StepsPerBeat(int speed) => Math.Max((int)(speed * _frameSpacing.TotalSeconds), 1);

    /// <summary>Null once the goal is reached or must wait.</summary>
    private Progress? Advance(int budget)
    {
        var from = Debugger.Step;
        Progress progress;
        try
        {
            progress = Debugger.Advance(Throttle is { } speed ? Math.Min(StepsPerBeat(speed), Slice) : budget);
        }
        catch (Exception error)
        {
            // A fault of ours must not leave the session running for ever with nothing behind it.
            services.Log.MachineFailed(sessionId, error);
            progress = new(Outcome.Done, 0);
        }

        var goesOn = progress.Outcome is Outcome.Working or Outcome.Sleeping;
        _stop = goesOn ? null : progress.Outcome;
        NoteMove();
        services.Metrics.Instructions.Add(Math.Max(Debugger.Step - from, 0));
        settle(progress.Outcome);
        return goesOn ? progress : null;
    }
}

/// <summary>How a goal is pursued.</summary>
internal enum Pace
{
    /// <summary>A step or a move through history: someone waits for the result, and sees nothing before it.</summary>
    Travel,

    /// <summary>A run at the chosen speed.</summary>
    Run,

    /// <summary>A run at full speed to a place, as in stepping over a call.</summary>
    Rush,
}
