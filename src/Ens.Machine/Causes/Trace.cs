namespace Ens.Machine;

/// <summary>Which part of a run to trace, and what is known of its end.</summary>
/// <param name="From">The first step to trace.</param>
/// <param name="To">The step at which to stop. It is before the end only for a very long run.</param>
/// <param name="Fault">The fault that ended the run, or null when it was stopped.</param>
/// <param name="Period">The steps after which the final state comes round again, if it does.</param>
internal sealed record TracePlan(long From, long To, Fault? Fault, long? Period)
{
    /// <summary>True when the repeating part is known to hold no mishap, so the trace can stop on reaching it.</summary>
    public bool LoopIsClean { get; init; }
}

/// <summary>Takes a <see cref="Tracer"/> through a run, and decides which of its mishaps explains the end.</summary>
internal sealed class Trace(Replay replay, ProgramLayout layout, EndState end, TracePlan plan)
{
    private readonly Cpu _cpu = replay.Cpu;
    private Tracer? _tracer;
    private long _lastStep = plan.To;
    private bool _reachesEndState = plan.To == end.Step;

    // The final state can have been seen only a whole number of periods before the end.
    private long _nextComparison = plan.Period is { } period ? plan.From + ((end.Step - plan.From) % period) : long.MaxValue;

    // The excursion in which the run was stopped.
    private Excursion? _unfinished;

    public Mishap? Mishap { get; private set; }

    /// <summary>The first step before the end at which the machine was in its final state.</summary>
    public long? FirstRepeatedStep { get; private set; }

    /// <summary>False when the slice ended first.</summary>
    public bool Advance()
    {
        if (_tracer is null && !replay.RunTo(plan.From))
        {
            return false;
        }

        _tracer ??= new(replay, layout);
        if (_unfinished is null)
        {
            if (!TraceToEnd(_tracer))
            {
                return false;
            }

            JudgeEnd(_tracer);
        }

        return _unfinished is null || FollowExcursion(_tracer, _unfinished);
    }

    private bool TraceToEnd(Tracer tracer)
    {
        while (_cpu.Steps < _lastStep && tracer.Decisive is null)
        {
            if (replay.Meter.IsSpent)
            {
                return false;
            }

            if (_cpu.Steps == _nextComparison)
            {
                CompareWithEnd();
            }

            if (!tracer.Step())
            {
                break;
            }
        }

        return true;
    }

    /// <summary>One period after a match the state is the final one again, and the rest of the run adds nothing.</summary>
    private void CompareWithEnd()
    {
        replay.ApplyDueEvents();
        _nextComparison += plan.Period!.Value;
        if (end.Matches(replay))
        {
            FirstRepeatedStep = _cpu.Steps;
            _lastStep = plan.LoopIsClean ? _cpu.Steps + 1 : _nextComparison;
            _nextComparison = long.MaxValue;
            _reachesEndState = true;
        }
    }

    private void JudgeEnd(Tracer tracer)
    {
        Mishap = tracer.Decisive;
        if (Mishap is not null || !_reachesEndState || _cpu.Steps != _lastStep)
        {
            return;
        }

        if (plan.Fault is { } fault)
        {
            Mishap = tracer.ExplainFault(fault);
            return;
        }

        Mishap = tracer.Runaway;
        _unfinished = Mishap is null ? tracer.Excursion : null;
    }

    /// <summary>
    /// The step limit may fall in a harmless excursion, so the replay goes on to see how this one ends. Sliding through the
    /// whole of memory takes one step for each address.
    /// </summary>
    private bool FollowExcursion(Tracer tracer, Excursion excursion)
    {
        var canGoOn = true;
        while (canGoOn && tracer.Excursion == excursion && tracer.Decisive is null && _cpu.Steps < _lastStep + layout.CodeAddresses)
        {
            if (replay.Meter.IsSpent)
            {
                return false;
            }

            canGoOn = tracer.Step();
        }

        var recovers = tracer.Decisive is null && (tracer.Excursion != excursion || _cpu.Halted);
        var usedMostSteps = FirstRepeatedStep is null && excursion.Departure.Route != Route.Start
            && end.Step - excursion.Departure.Step > end.Step / 2;
        var isToBlame = excursion.IsReportable && !excursion.RunsGeneratedCode && (!recovers || usedMostSteps);
        Mishap = isToBlame ? excursion.Mishap : null;
        return true;
    }
}
