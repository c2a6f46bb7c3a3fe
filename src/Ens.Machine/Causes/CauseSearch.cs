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
    private const long ReachInLongRun = 250_000;

    private const long RecentSteps = 50_000;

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

        var (layout, end) = (new ProgramLayout(run), new EndState(run, ahead));
        var stages = ahead.Cpu.Fault is { } fault ? ExplainFault(run, layout, end, fault) : ExplainStop(run, layout, end, ahead);
        foreach (var stage in stages)
        {
            yield return stage;
        }
    }

    private IEnumerable<Func<bool>> ExplainFault(RecordedRun run, ProgramLayout layout, EndState end, Fault fault)
    {
        var from = Math.Max(run.FirstStep, end.Step - LongestWholeRun);
        var trace = new Trace(run.ReplayFromStart(_meter), layout, end, new(from, end.Step, fault, Period: null));
        yield return trace.Advance;
        foreach (var stage in trace.Mishap is { } mishap ? DescribeMishap(run, layout, mishap) : [])
        {
            yield return stage;
        }
    }

    private IEnumerable<Func<bool>> ExplainStop(RecordedRun run, ProgramLayout layout, EndState end, Replay ahead)
    {
        var steps = end.Step - run.FirstStep;
        var isLong = steps > LongestWholeRun;
        var isSuspect = Math.Max(ahead.Cpu.Calls.Depth, ahead.Cpu.StackDepth) > OrdinaryDepth || layout.HasOverwrittenCode(ahead.Cpu);
        var lookahead = new Lookahead(ahead, end, layout, isLong ? ReachInLongRun : steps);
        yield return lookahead.Advance;
        isSuspect |= lookahead.LeavesInstructions;

        // After one period, the copy is in the final state again.
        var loop = lookahead.Period is { } period ? new LoopStudy(ahead, layout, period) : null;
        if (loop is not null)
        {
            yield return loop.Advance;
        }

        // The start of a long run's loop is not searched for: its last round stands for it.
        var loopStep = isLong ? end.Step - lookahead.Period : null;
        Mishap? mishap = null;
        if (isSuspect || (loop is not null && !isLong))
        {
            var plan = new TracePlan(run.FirstStep, isLong ? run.FirstStep + ReachInLongRun : end.Step, Fault: null, lookahead.Period)
            {
                LoopIsClean = !isSuspect && loop is { HasReturn: false, DependsOnOutside: false },
            };
            var trace = new Trace(run.ReplayFromStart(_meter), layout, end, plan);
            yield return trace.Advance;
            loopStep = trace.FirstRepeatedStep ?? loopStep;
            mishap = trace.Mishap;
        }

        var lastStages = mishap is not null ? DescribeMishap(run, layout, mishap)
            : loopStep is { } step && loop is { DependsOnOutside: false, Lowest: not null } ? DescribeLoop(run, layout, loop, step)
            : [];
        foreach (var stage in lastStages)
        {
            yield return stage;
        }
    }

    private IEnumerable<Func<bool>> DescribeMishap(RecordedRun run, ProgramLayout layout, Mishap mishap)
    {
        // The store is usually shortly before the mishap, so the steps before that are first replayed at full speed.
        WriterSearch? writers = null;
        foreach (var stepsWatched in new[] { RecentSteps, LongestWholeRun })
        {
            if (mishap.SuspectCell is { } cell && writers?.SawChange != true)
            {
                var replay = run.ReplayFromStart(_meter);
                yield return () => replay.RunTo(Math.Max(run.FirstStep, mishap.Step - stepsWatched));
                writers = new(replay, layout, mishap, cell);
                yield return writers.Advance;
            }
        }

        Cause = new CauseWording(run.Machine, layout).Describe(mishap, writers?.Writer);
    }

    /// <summary>Describes the loop whose state at <paramref name="step"/> is the one in which the run ended.</summary>
    private IEnumerable<Func<bool>> DescribeLoop(RecordedRun run, ProgramLayout layout, LoopStudy loop, long step)
    {
        ExitTestStudy? test = null;
        if (loop.FindExitTest() is { } exit)
        {
            test = new(run.ContinueFromEnd(_meter), exit, loop.Period);
            yield return test.Advance;
        }

        Cause = new CauseWording(run.Machine, layout).DescribeLoop(loop, test, step + loop.Lowest!.Offset);
    }
}
