namespace Ens.Machine;

/// <summary>
/// Finds why a run faulted or reached its step limit, a slice at a time. It works on CPUs of its own, so the run can be
/// used meanwhile, and its memory does not grow with the length of the run. It is not thread-safe.
/// </summary>
public sealed class CauseSearch
{
    // A run up to this long is examined whole. It is the default step limit.
    private const long LongestWholeRun = 10_000_000;

    // How far a longer run that was stopped is examined, so that the search stays a small part of the time that the run took.
    private const long ReachInLongRun = 1_000_000;

    // In plain instructions, about two seconds. The search gives up after this much, whatever the program does.
    private const long MostWork = 500_000_000;

    // With more calls or stack entries than this, the stack may have gone wrong without any other sign.
    private const int OrdinaryDepth = 64;

    private const int WorkPerSlice = 200_000;

    private readonly WorkMeter _meter = new();
    private IEnumerator<Func<bool>>? _stages;
    private Func<bool>? _stage;
    private long _work;

    /// <param name="run">The run, or null when it cannot be replayed.</param>
    internal CauseSearch(RecordedRun? run) => _stages = run is { Program.Statements.Count: > 0 } ? Search(run).GetEnumerator() : null;

    /// <summary>What was found, once <see cref="Advance"/> has returned false. It is null when the replay proves no cause.</summary>
    public Cause? Cause { get; private set; }

    /// <summary>Does one slice of the search; true while there is more to do.</summary>
    /// <param name="budget">The work to do, in plain instructions; 200,000 take about a millisecond.</param>
    public bool Advance(int budget)
    {
        _meter.Left = Math.Max(budget, 1);
        while (_stages is not null && !_meter.IsSpent)
        {
            if (_stage?.Invoke() != false)
            {
                _stage = _stages.MoveNext() ? _stages.Current : null;
                _stages = _stage is null ? null : _stages;
            }
        }

        _work += budget - _meter.Left;
        if (_work > MostWork)
        {
            (_stages, _stage) = (null, null);
        }

        return _stages is not null;
    }

    /// <summary>Does all the work that is left.</summary>
    public Cause? RunToEnd()
    {
        while (Advance(WorkPerSlice))
        {
        }

        return Cause;
    }

    /// <summary>The stages in order. Each is called until it returns true, and returns false when the slice is spent.</summary>
    private IEnumerable<Func<bool>> Search(RecordedRun run)
    {
        var ahead = run.ContinueFromEnd(_meter);
        if (ahead.Cpu.Halted)
        {
            yield break;
        }

        var (layout, end, fault) = (new ProgramLayout(run), new EndState(run, ahead), ahead.Cpu.Fault);
        var steps = end.Step - run.FirstStep;
        var isLong = steps > LongestWholeRun;
        var plan = new TracePlan(run.FirstStep, end.Step, fault, Period: null);
        var needsTrace = true;
        if (fault is not null)
        {
            plan = plan with { From = Math.Max(run.FirstStep, end.Step - LongestWholeRun) };
        }
        else
        {
            var isSuspect = Math.Max(ahead.Cpu.Calls.Depth, ahead.Cpu.StackDepth) > OrdinaryDepth || layout.HasOverwrittenCode(ahead.Cpu);
            var lookahead = new Lookahead(ahead, end, layout, isLong ? ReachInLongRun : steps);
            yield return lookahead.Advance;
            needsTrace = isSuspect || lookahead.LeavesInstructions || (lookahead.Period is not null && !isLong);
            plan = plan with { Period = lookahead.Period, To = isLong ? run.FirstStep + ReachInLongRun : end.Step };
        }

        // The start of a long run's loop is not searched for: its last round stands for it.
        var loopStep = isLong ? end.Step - plan.Period : null;
        Mishap? mishap = null;
        if (needsTrace)
        {
            var trace = new Trace(run.ReplayFromStart(_meter), layout, end, plan);
            yield return trace.Advance;
            loopStep = trace.FirstRepeatedStep ?? loopStep;
            mishap = trace.Mishap;
        }

        var lastStages = mishap is not null ? DescribeMishap(run, layout, mishap)
            : loopStep is { } step && plan.Period is { } period ? DescribeLoop(run, layout, step, period)
            : [];
        foreach (var stage in lastStages)
        {
            yield return stage;
        }
    }

    private IEnumerable<Func<bool>> DescribeMishap(RecordedRun run, ProgramLayout layout, Mishap mishap)
    {
        WriterSearch? writers = null;
        if (mishap.SuspectCell is { } cell)
        {
            var replay = run.ReplayFromStart(_meter);
            yield return () => replay.RunTo(Math.Max(run.FirstStep, mishap.Step - LongestWholeRun));
            writers = new(replay, layout, mishap, cell);
            yield return writers.Advance;
        }

        Cause = new CauseWording(run.Machine, layout).Describe(mishap, writers?.Writer);
    }

    /// <summary>Describes the loop whose state at <paramref name="step"/> is the one in which the run ended.</summary>
    private IEnumerable<Func<bool>> DescribeLoop(RecordedRun run, ProgramLayout layout, long step, long period)
    {
        var ahead = run.ContinueFromEnd(_meter);
        var loop = new LoopStudy(ahead, layout, period);
        yield return loop.Advance;
        if (loop.DependsOnOutside || loop.Lowest is not { } lowest)
        {
            yield break;
        }

        ExitTestStudy? test = null;
        if (loop.FindExitTest() is { } exit)
        {
            test = new(ahead, exit, period);
            yield return test.Advance;
        }

        Cause = new CauseWording(run.Machine, layout).DescribeLoop(loop, test, step + lowest.Offset);
    }
}
