namespace Ens.Machine;

/// <summary>A goal that runs the program: at full speed, or an instruction at a time when each must be looked at.</summary>
internal sealed class ForwardRun
{
    private const int PollsBeforeSleeping = 200;
    private const int PollingSleepMilliseconds = 16;

    // A budget up to this size comes from a slowed run. It counts instructions instead of their cost, to keep the pace even.
    private const int LargestPacingBudget = 2000;

    private readonly Playhead _head;
    private readonly Stops _stops;
    private readonly Goal _goal;
    private readonly long _firstStep;

    // The goal is reached when calls are no deeper than this.
    private readonly long _callDepth;

    private (AddressSet Breakpoints, AddressSet WithTarget)? _targeted;

    public ForwardRun(Playhead head, Stops stops, Goal goal)
    {
        (_head, _stops, _goal, _firstStep) = (head, stops, goal, head.Step);
        _callDepth = goal.Kind switch
        {
            GoalKind.Step => long.MaxValue,
            GoalKind.StepOver => head.Cpu.Calls.Depth,
            GoalKind.StepOut => head.Cpu.Calls.Depth - 1,
            _ => -1,
        };
        stops.Watch.Reset();
    }

    private long StepsAllowed => _goal.MaxSteps - (_head.Step - Math.Max(_firstStep, _head.LastDeviceStep));

    public Progress Advance(int budget)
    {
        var progress = StopAtStart() ?? Run(budget);
        if (progress.Outcome is not (Outcome.NeedsInput or Outcome.Fault))
        {
            _head.Arrive();
        }

        return progress;
    }

    private Progress? StopAtStart()
    {
        var isFirst = !_stops.HasStarted && _head.Step == 0 && _goal.Kind is GoalKind.Run or GoalKind.RunTo;
        _stops.HasStarted = true;
        return isFirst && Breakpoints().Contains(_head.Cpu.Pc) ? new(IsAtTarget() ? Outcome.Done : Outcome.Breakpoint) : null;
    }

    private Progress Run(int budget)
    {
        var (breakpoints, watch) = (Breakpoints(), _stops.Watch);
        var oneAtATime = _callDepth >= 0 || watch.Count > 0;
        var (startStep, startWork, polls) = (_head.Step, _head.Work, 0);
        while (true)
        {
            var from = _head.Step;
            var spent = budget <= LargestPacingBudget
                ? from - startStep
                : _head.Work - startWork + ((from - startStep) * watch.Count);
            var most = Math.Min(budget - spent, StepsAllowed);
            if (StepsAllowed <= 0 || from - startStep >= budget)
            {
                return new(StepsAllowed <= 0 ? Outcome.StepLimit : Outcome.Working);
            }

            watch.Prepare();

            // A slice ends with an explained instruction, so that pausing between slices needs no replay.
            var isLast = most <= 1 || _head.Work - startWork > Math.Max(budget, Timeline.FinestGap);
            var reason = isLast || (oneAtATime && from == _firstStep)
                ? _head.RunExplained(breakpoints)
                : _head.Run(oneAtATime ? 1 : most - 1, breakpoints);
            if (Judge(reason, moved: _head.Step > from, breakpoints) is { } outcome)
            {
                return new(outcome);
            }

            if (reason == StopReason.Idle && (_head.Cpu.IdleMilliseconds > 0 || ++polls >= PollsBeforeSleeping))
            {
                return new(Outcome.Sleeping, _head.Cpu.IdleMilliseconds > 0 ? _head.Cpu.IdleMilliseconds : PollingSleepMilliseconds);
            }

            if (isLast && StepsAllowed > 0)
            {
                return new(Outcome.Working);
            }
        }
    }

    private Outcome? Judge(StopReason reason, bool moved, AddressSet breakpoints) => reason switch
    {
        StopReason.Halted => Outcome.Halted,
        StopReason.Fault => Outcome.Fault,
        StopReason.NeedsInput => Outcome.NeedsInput,
        _ when !moved => null,
        _ when _head.Cpu.Calls.Depth <= _callDepth || IsAtTarget() => Outcome.Done,
        _ when _stops.Watch.HasChanged() => Outcome.Watchpoint,
        StopReason.Pause => Outcome.ProgramPause,
        _ => breakpoints.Contains(_head.Cpu.Pc) ? Outcome.Breakpoint : null,
    };

    private bool IsAtTarget() => _goal.Kind == GoalKind.RunTo && _head.Cpu.Pc == _goal.Target;

    private AddressSet Breakpoints()
    {
        if (_goal.Kind == GoalKind.RunTo && _targeted?.Breakpoints.Equals(_stops.Breakpoints) != true)
        {
            _targeted = (_stops.Breakpoints, _stops.BreakpointsAnd(_goal.Target));
        }

        return _targeted?.WithTarget ?? _stops.Breakpoints;
    }
}
