namespace Ens.Machine;

/// <summary>
/// A CPU and its place on a timeline. In the past it replays the logged events; at the end it records.
/// A position is a step, a count of events applied, and whether the next instruction was tried and did not complete.
/// </summary>
internal sealed class Playhead
{
    // Costs in plain instructions: entering and leaving a CPU's loop, and a loop that I/O cut short.
    private const int CostOfRun = 8;
    private const int CostOfMuchInputOutput = 16 * 1024;

    private const int MostUndrainedOutput = 4096;
    private const int MostNotices = 200;

    private readonly int _consoleCharacters;
    private readonly List<Notice> _notices = [];
    private ConsoleText _console;
    private long _events;
    private bool _attempted;
    private long _nextCheckpoint;
    private (long Step, int Address, Message? Message) _explained;

    public Playhead(Cpu cpu, DebuggerOptions options, Timeline? timeline = null)
    {
        Cpu = cpu;
        _consoleCharacters = options.ConsoleCharacters;
        _console = ConsoleText.Empty.Append(options.EarlierConsole, _consoleCharacters);
        Timeline = timeline ?? new(Mark(), options.HistoryBytes);
        _nextCheckpoint = Distance + Timeline.FinestGap;
    }

    public Cpu Cpu { get; }

    public Timeline Timeline { get; }

    public long Step => Cpu.Steps;

    public InputKind? Wanted { get; private set; }

    /// <summary>All the work done so far, replays included, in plain instructions. Slices are measured with it.</summary>
    public long Work { get; private set; }

    /// <summary>Counts the edits applied, so that a watchpoint can ignore the changes that they make.</summary>
    public int Edits { get; private set; }

    /// <summary>The step of the device action applied last.</summary>
    public long LastDeviceStep { get; private set; }

    public ConsoleText Console => DrainOutput();

    /// <summary>The console that viewers see. It ends with the next instruction's prompt whether or not that has been tried.</summary>
    public ConsoleText ShownConsole => Console.Append(Cpu.ComingPrompt, _consoleCharacters);

    /// <summary>The event that the next step will replay first, or null.</summary>
    public OutsideEvent? DueEvent => Timeline.EventAfter(_events) is { } next && next.Step == Step ? next : null;

    private long Distance => Checkpoint.DistanceOf(Step, _events, _console.End + Cpu.Output.Length);

    /// <summary>Runs at most <paramref name="most"/> instructions, and fewer when a logged event or a checkpoint is due.</summary>
    public StopReason Run(long most, AddressSet breakpoints)
    {
        ReplayDueEvents();
        var from = Step;
        var isReplay = from < Timeline.LastStep;
        CheckpointIfDue(mayForget: !isReplay);
        var until = isReplay ? Timeline.EventAfter(_events)?.Step ?? Timeline.LastStep : long.MaxValue;
        var budget = (int)Math.Min(Math.Min(most, until - from), Timeline.FinestGap);

        // An instruction that was stuck at the end of the run has raised its notices already.
        var reason = Execute(budget, breakpoints, isNew: !isReplay && !Timeline.EndsInAttempt);
        Work += Step - from + (reason == StopReason.Budget && Step - from < budget ? CostOfMuchInputOutput : CostOfRun);
        if (!isReplay)
        {
            Timeline.EndAt(Step, _attempted);
        }

        return reason;
    }

    /// <summary>Runs one instruction and remembers what it did.</summary>
    public StopReason RunExplained(AddressSet breakpoints)
    {
        ReplayDueEvents();
        var (from, address) = (Step, Cpu.Pc);
        var explain = Cpu.Halted || Cpu.Fault is not null ? null : Cpu.ExplainNext();
        var reason = Run(1, breakpoints);
        if (Step > from)
        {
            _explained = (Step, address, explain?.Invoke());
        }

        return reason;
    }

    /// <summary>Replays toward <paramref name="step"/> for a while; call it until the step is reached.</summary>
    public void Approach(long step, long most)
    {
        var from = Step;
        var reason = step - from > 1 ? Run(Math.Min(most, step - from - 1), AddressSet.Empty) : RunExplained(AddressSet.Empty);
        EnsureReplayed(from, reason);
    }

    /// <summary>Goes to <paramref name="step"/> without slicing. It is quick near the current step, where checkpoints are dense.</summary>
    public void ReplayTo(long step)
    {
        Restore(Timeline.Before(step));
        while (Step < step)
        {
            Approach(step, long.MaxValue);
        }

        Arrive();
    }

    /// <summary>Throws if a replay made no progress where the run did. A CPU that is not deterministic would loop for ever.</summary>
    public void EnsureReplayed(long from, StopReason reason)
    {
        if (Step == from && _attempted)
        {
            throw new InvalidOperationException($"Replay stopped at step {Step} with {reason}, where the run went on.");
        }
    }

    /// <summary>What the instruction just completed did. If it ran at full speed, it is replayed to find out.</summary>
    public Message? Explain()
    {
        if (_explained.Step != Step && Step > Timeline.FirstStep)
        {
            var (here, lastDeviceStep) = (Mark(), LastDeviceStep);
            ReplayTo(here.Step);
            Restore(here);
            LastDeviceStep = lastDeviceStep;
        }

        return _explained.Step == Step ? _explained.Message : null;
    }

    /// <summary>The address of the instruction just completed, if history knows it.</summary>
    public int? LastAddress() => Explain() is null ? null : _explained.Address;

    /// <summary>
    /// Applies the events logged at this step before its instruction was tried. Returning to a step therefore shows its edits,
    /// but not the line that its instruction waited for, so the person can type another.
    /// </summary>
    public void Arrive()
    {
        while (DueEvent is { } due && due.AfterAttempt == _attempted)
        {
            Apply(due);
        }
    }

    /// <summary>Replays everything that was done at this step before its instruction completed.</summary>
    public void ReplayDueEvents()
    {
        while (DueEvent is { } due)
        {
            RepeatAttempt();
            Apply(due);
        }
    }

    /// <summary>Tries the next instruction if the recorded run tried it here and it did not complete.</summary>
    public void RepeatAttempt()
    {
        if (!_attempted && (DueEvent?.AfterAttempt ?? (Step == Timeline.LastStep && Timeline.EndsInAttempt)))
        {
            Execute(1, AddressSet.Empty, isNew: false);
        }
    }

    /// <summary>Logs and applies an event. The steps and events after this position are discarded.</summary>
    public void Record(OutsideEvent happened)
    {
        Timeline.CutAfter(Step, _events);
        _explained = _explained.Step > Step ? default : _explained;
        happened = happened with { Step = Step, AfterAttempt = _attempted };
        Timeline.Add(happened);
        Apply(happened);
        CheckpointIfDue(mayForget: true);
    }

    public Checkpoint Mark()
    {
        var (saved, memories) = CpuState.Of(Cpu);
        return new(Step, _events, _attempted, Wanted, saved, memories, Console);
    }

    public void Restore(Checkpoint checkpoint)
    {
        checkpoint.State.CopyTo(Cpu);
        Cpu.Output.Clear();
        Cpu.ClearedAt = null;
        (_events, _attempted, Wanted, _console) =
            (checkpoint.Events, checkpoint.Attempted, checkpoint.Wanted, checkpoint.Unpacked().Console);
        (_nextCheckpoint, LastDeviceStep) = (Timeline.Before(Step + 1).Distance + Timeline.FinestGap, 0);
    }

    public Notice[] TakeNotices()
    {
        Notice[] notices = [.. _notices];
        _notices.Clear();
        return notices;
    }

    private StopReason Execute(int budget, AddressSet breakpoints, bool isNew)
    {
        var hadEnded = Cpu.Halted || Cpu.Fault is not null;
        var reason = Cpu.Run(budget, breakpoints);
        if (reason is StopReason.Halted or StopReason.Fault && !hadEnded && !Cpu.Options.Live)
        {
            Cpu.Finish();
        }

        _attempted = reason is StopReason.NeedsInput or StopReason.Halted or StopReason.Fault;
        Wanted = reason == StopReason.NeedsInput ? Cpu.Wanted : null;
        if (Cpu.Output.Length > MostUndrainedOutput)
        {
            Work += Cpu.Output.Length;
            DrainOutput();
        }

        if (Cpu.Notices.Count > 0)
        {
            _notices.AddRange(Cpu.Notices.Take(isNew ? MostNotices - _notices.Count : 0));
            Cpu.Notices.Clear();
        }

        return reason;
    }

    private void Apply(OutsideEvent happened)
    {
        var pc = Cpu.Pc;
        _console = Console.Append(happened.Text, _consoleCharacters);
        happened.ApplyTo(Cpu);
        Cpu.Notices.Clear();
        _events++;
        _attempted = false;
        Wanted = happened.Kind == EventKind.Line || Cpu.Pc != pc ? null : Wanted;
        Edits += happened.IsEdit ? 1 : 0;
        LastDeviceStep = happened.Kind == EventKind.Device ? Step : LastDeviceStep;
        Work += CostOfRun;
    }

    private void CheckpointIfDue(bool mayForget)
    {
        if (!_attempted && Distance >= _nextCheckpoint)
        {
            Timeline.Add(Mark(), mayForget);
            _nextCheckpoint = Distance + Timeline.FinestGap;
        }
    }

    private ConsoleText DrainOutput()
    {
        var clearedAt = _console.End + Cpu.ClearedAt;
        foreach (var chunk in Cpu.Output.GetChunks())
        {
            _console = _console.Append(chunk.Span, _consoleCharacters);
        }

        Cpu.Output.Clear();
        Cpu.ClearedAt = null;
        return _console = clearedAt is { } start ? _console.DropBefore(start) : _console;
    }
}
