namespace Ens.Machine;

/// <summary>
/// A goal that moves through history. It replays on the debugger's CPU, so viewers are shown the starting state until it
/// ends, and cancelling restores that state. Its parts are iterators that yield whenever the slice is spent.
/// </summary>
internal sealed class Journey
{
    private readonly Playhead _head;
    private readonly IEnumerator<Outcome> _slices;
    private long _workLimit;
    private Hit? _hit;
    private Location? _sought;

    private Journey(Playhead head, MachineState shown, Func<Journey, IEnumerable<Outcome>> route)
    {
        (_head, Shown, Home) = (head, shown, head.Mark());
        (Halted, Fault) = (head.Cpu.Halted, head.Cpu.Fault);
        _slices = route(this).GetEnumerator();
    }

    public Checkpoint Home { get; }

    public MachineState Shown { get; }

    public bool Halted { get; }

    public Fault? Fault { get; }

    /// <summary>The instruction that a search for a writer found.</summary>
    public Overwrite? Writer => _hit is { } hit ? new(hit.Step - 1, hit.Address) : null;

    /// <summary>The answer to <see cref="Goal.FindWriter"/>, once it is known.</summary>
    public FoundWrite? Found => _sought is { } location && _hit is { } hit ? new(location, hit.Value, hit.Step, hit.Address) : null;

    private long WorkLeft => _workLimit - _head.Work;

    private Timeline Timeline => _head.Timeline;

    public static Journey For(Goal goal, Playhead head, MachineState shown, Stops stops) =>
        new(head, shown, journey => goal.Kind switch
        {
            GoalKind.StepBack when head.Step == head.Timeline.FirstStep => journey.GoTo(head.Step, Outcome.HistoryStart),
            GoalKind.StepBack => journey.GoTo(head.Step - 1, Outcome.Done),
            GoalKind.RunBack => journey.RunBack(stops),
            GoalKind.FindWriter => journey.GoToWriter(goal.Location, shown),
            _ => journey.Seek(goal.Target),
        });

    /// <summary>Finds the <see cref="Writer"/> of a faulting instruction's cells, and then restores the starting state.</summary>
    public static Journey ToFaultCause(Location[] cells, Playhead head, MachineState shown) =>
        new(head, shown, journey => journey.FindChange(cells).Concat(journey.GoHome(Outcome.Fault)));

    public Progress Advance(int budget)
    {
        _workLimit = _head.Work + Math.Max(budget, 1);
        _slices.MoveNext();
        return new(_slices.Current);
    }

    public void Cancel() => _head.Restore(Home);

    private IEnumerable<Outcome> Seek(long step) =>
        GoTo(Math.Clamp(step, Timeline.FirstStep, Timeline.LastStep), Outcome.Done, toVeryEnd: step >= Timeline.LastStep);

    private IEnumerable<Outcome> GoTo(long step, Outcome outcome, bool toVeryEnd = false)
    {
        var checkpoint = Timeline.Before(step);
        if (_head.Step >= step || _head.Step < checkpoint.Step)
        {
            _head.Restore(checkpoint);
        }

        while (_head.Step < step)
        {
            if (WorkLeft <= 0)
            {
                yield return Outcome.Working;
            }

            _head.Approach(step, WorkLeft);
        }

        _head.Arrive();
        if (toVeryEnd)
        {
            _head.ReplayDueEvents();
            _head.RepeatAttempt();
        }

        yield return _head.Cpu.Fault is not null ? Outcome.Fault : _head.Cpu.Halted ? Outcome.Halted : outcome;
    }

    private IEnumerable<Outcome> GoHome(Outcome outcome)
    {
        Cancel();
        yield return outcome;
    }

    private IEnumerable<Outcome> GoToWriter(Location location, MachineState shown)
    {
        _sought = location;
        var exists = location.Index >= 0 && location.Index < (location.IsRegister ? shown.Registers.Count : _head.Cpu.Memory.Cells);
        return exists
            ? Then(FindChange([location]), () => Writer is { } writer ? GoTo(writer.Step, Outcome.Done) : GoHome(Outcome.NotFound))
            : GoHome(Outcome.NotFound);
    }

    private IEnumerable<Outcome> RunBack(Stops stops)
    {
        var breakpoints = stops.HasBreakpoints ? stops.Breakpoints : (AddressSet?)null;
        return Then(FindLastHit(Home.Step - 1, breakpoints, new(_head, stops.WatchedCells)), () =>
        {
            if (_hit is { } hit)
            {
                return GoTo(hit.Step, hit.Outcome);
            }

            _head.Restore(Timeline.First);
            var stopsThere = Home.Step > Timeline.FirstStep && stops.Breakpoints.Contains(_head.Cpu.Pc);
            return GoTo(Timeline.FirstStep, stopsThere ? Outcome.Breakpoint : Outcome.HistoryStart);
        });
    }

    private IEnumerable<Outcome> FindChange(Location[] locations) => FindLastHit(Home.Step, null, new(_head, locations));

    /// <summary>
    /// Replays the stretches between checkpoints, newest first, until one has a hit at or before <paramref name="last"/>.
    /// </summary>
    private IEnumerable<Outcome> FindLastHit(long last, AddressSet? breakpoints, Watch watch)
    {
        for (var later = Home; _hit is null && last > Timeline.FirstStep;)
        {
            var earlier = Timeline.Before(last);
            var watching = watch.MayChangeBetween(earlier, later);
            if (watching || breakpoints is not null)
            {
                _head.Restore(earlier);
                watch.Reset();
                while (!Scan(last, breakpoints ?? AddressSet.Empty, watching ? watch : null))
                {
                    yield return Outcome.Working;
                }
            }

            (later, last) = (earlier, earlier.Step);
        }
    }

    /// <summary>Replays toward <paramref name="last"/>, noting each hit; false when the slice ran out first.</summary>
    private bool Scan(long last, AddressSet breakpoints, Watch? watch)
    {
        while (_head.Step < last && WorkLeft > 0)
        {
            watch?.Prepare();
            var (from, address) = (_head.Step, _head.Cpu.Pc);
            _head.EnsureReplayed(from, _head.Run(watch is null ? Math.Clamp(WorkLeft, 1, last - from) : 1, breakpoints));
            _workLimit -= watch?.Count ?? 0;
            if (watch?.HasChanged() == true)
            {
                _hit = new(_head.Step, address, Outcome.Watchpoint, watch.FirstValue);
            }
            else if (breakpoints.Contains(_head.Cpu.Pc))
            {
                _hit = new(_head.Step, address, Outcome.Breakpoint);
            }
        }

        return _head.Step >= last;
    }

    /// <summary>Runs one sequence and then another, which is created only after the first has ended.</summary>
    private static IEnumerable<Outcome> Then(IEnumerable<Outcome> first, Func<IEnumerable<Outcome>> second)
    {
        foreach (var outcome in first)
        {
            yield return outcome;
        }

        foreach (var outcome in second())
        {
            yield return outcome;
        }
    }

    /// <summary>A step at which a run would stop and, for a watchpoint, the address of the instruction that led to it.</summary>
    private readonly record struct Hit(long Step, int Address, Outcome Outcome, uint Value = 0);
}
