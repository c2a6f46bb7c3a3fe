namespace Ens.Machine;

/// <summary>Replays a run one instruction at a time, and keeps the mishaps that may explain its end.</summary>
internal sealed class Tracer(Replay replay, ProgramLayout layout)
{
    private readonly Cpu _cpu = replay.Cpu;
    private readonly CallTracker _calls = new(replay.Traced);

    // The first instruction of the program that ran; null until one has.
    private int? _firstInstruction = replay.Cpu.Steps > 0 ? layout.LowestInstruction : null;

    private int _lineUnderStack;

    // The stack was writing over the program before any recursion, so a later recursion is not what took it there.
    private bool _isStackMisplaced;

    // A return that took a pushed value to an instruction with no label, in a routine that has not returned since.
    private Departure? _doubtfulReturn;

    /// <summary>The stretch outside the program's instructions that the run is in, if any.</summary>
    public Excursion? Excursion { get; private set; }

    /// <summary>A mishap from which the run did not recover. Once it is set, the rest of the run need not be traced.</summary>
    public Mishap? Decisive { get; private set; }

    /// <summary>The recursion that has run out of stack and has not unwound since, if any.</summary>
    public Runaway? Runaway { get; private set; }

    /// <summary>Runs one instruction; false when the program cannot go on.</summary>
    public bool Step()
    {
        replay.ApplyDueEvents();
        var (address, step, depth) = (_cpu.Pc, _cpu.Steps, _cpu.Calls.Depth);
        if (_firstInstruction is null)
        {
            NoteStart(address, step);
        }

        var preview = replay.Traced.PreviewNext();
        var usesStack = preview.Flow is Flow.Call or Flow.Return or Flow.Push or Flow.Pop;
        if (usesStack)
        {
            _calls.Measure();
        }

        var returnCell = preview.Flow == Flow.Return ? StackTop() : null;
        var canGoOn = replay.Step();
        var isOrdinary = !usesStack && _cpu.Calls.Depth == depth && Excursion is null && layout.IsInstruction(_cpu.Pc);
        if (!isOrdinary && _cpu.Steps > step && !_cpu.Halted)
        {
            Examine(new(address, step, preview, depth, returnCell));
        }

        return canGoOn;
    }

    /// <summary>The mishap that explains a fault at the present step.</summary>
    public Mishap? ExplainFault(Fault fault)
    {
        if (_firstInstruction is null)
        {
            NoteStart(_cpu.Pc, _cpu.Steps);
        }

        CheckStack();
        if (fault.Kind is FaultKind.StackOverflow or FaultKind.StackIntoCode)
        {
            Runaway ??= FindRecursion();
        }

        if (Runaway is not null)
        {
            return Runaway;
        }

        if (Excursion is { } excursion)
        {
            var isOwnFault = excursion.RunsGeneratedCode && fault.Kind == FaultKind.DivisionByZero;
            return excursion.IsReportable && !isOwnFault ? excursion.Mishap : null;
        }

        return layout.IsInstruction(fault.Address) && layout.OverwrittenCellOf(_cpu, fault.Address) is { } cell
            ? new Overwritten(fault.Address, _cpu.Steps, Otherwise: null) { SuspectCell = cell }
            : null;
    }

    /// <summary>Zero cells before the first instruction are no mishap: many programs start with reserved space.</summary>
    private void NoteStart(int address, long step)
    {
        if (layout.IsInstruction(address))
        {
            _firstInstruction = address;
        }
        else if (Excursion is null && layout.UseOf(address) == CellUse.Data && !layout.IsBlank(_cpu, address))
        {
            var departure = new Departure(address, step, address, Route.Start);
            Excursion = new(departure, departure, entersWrittenCells: false, isNamedInSource: false) { LeftCode = true };
        }
    }

    private void Examine(in Executed executed)
    {
        var (address, step, preview, depth, _) = executed;
        var ownDepth = preview.Flow switch { Flow.Call => depth + 1, Flow.Return => Math.Max(depth - 1, 0), _ => depth };
        var wasInterrupted = _cpu.Calls.Depth > ownDepth;
        var to = wasInterrupted ? _cpu.Calls.Peek(0).From : _cpu.Pc;
        var way = new Way(to == preview.Next && preview.Flow is not (Flow.Jump or Flow.Call) ? Route.FallThrough : Route.Jump);
        switch (preview.Flow)
        {
            case Flow.Push:
                _calls.Pushed(address, step);
                CheckPush();
                break;
            case Flow.Pop:
                _calls.Popped(address);
                break;
            case Flow.Call:
                _calls.Called(address, step, preview, to);
                Decisive ??= _doubtfulReturn?.Call == address ? Runaway ?? (Mishap)_doubtfulReturn : null;
                CheckPush();
                break;
            case Flow.Return:
                way = _calls.Returned(to, hadCall: depth > 0);

                // A recursion that has returned from half of its calls was deep, not endless.
                Runaway = way.Route == Route.Return && _calls.Depth < Runaway?.Depth / 2 ? null : Runaway;
                if (Excursion is null && layout.IsInstruction(address) && layout.IsInstruction(to))
                {
                    JudgeReturnToInstruction(executed, to, way);
                }

                break;
        }

        Arrive(executed, to, way);
        if (wasInterrupted)
        {
            _calls.Measure();
            _calls.Interrupted(to, step, _cpu.Pc);
            Arrive(executed, _cpu.Pc, new(Route.Interrupt));
        }
    }

    /// <summary>
    /// A wrong return can land on an instruction by chance, and PUSH followed by RET is also a way to jump. It is a mishap only
    /// when it starts the program again, or when the same call is made again although the first one never returned.
    /// </summary>
    private void JudgeReturnToInstruction(in Executed executed, int to, Way way)
    {
        var isUnbalanced = way is { Route: Route.ReturnAfterPush or Route.ReturnAfterPop } or (Route.ReturnWithoutCall, _, null);
        if (isUnbalanced && to == _firstInstruction)
        {
            Decisive ??= Runaway ?? Depart(executed, to, way).Mishap;
        }
        else if (way.Route == Route.ReturnAfterPush && layout.LabelAt(to) is null)
        {
            _doubtfulReturn ??= Depart(executed, to, way).Departure;
        }
        else if (way.Route == Route.Return && way.Call == _doubtfulReturn?.Call)
        {
            _doubtfulReturn = null;
        }
    }

    private void Arrive(in Executed executed, int to, Way way)
    {
        if (layout.IsInstruction(to))
        {
            var restarts = to == _firstInstruction || to == layout.LowestInstruction;
            var isUncalledRoutine = Excursion is not null && _cpu.Calls.Depth == 0 && _calls.IsRoutine(to);
            if (Excursion is { IsReportable: true } ended && ended.IsDecisive(restarts, isUncalledRoutine))
            {
                Decisive ??= Runaway ?? ended.Mishap;
            }

            Excursion = null;
            return;
        }

        if (Excursion is null && layout.IsInstruction(executed.Address))
        {
            Excursion = Depart(executed, to, way);
            CheckStack();
            Decisive ??= Excursion.Mishap is Overwritten || Excursion.Departure.IsWrongReturn ? Runaway : null;
        }

        if (Excursion is { } excursion)
        {
            excursion.LeftCode |= layout.UseOf(to) != CellUse.Operand;
            excursion.BlanksPastProgram += executed.Address >= layout.End && layout.IsBlank(_cpu, executed.Address) ? 1 : 0;
            Decisive ??= excursion.RanPastProgram ? Runaway ?? excursion.Mishap : null;
        }
    }

    private Excursion Depart(in Executed executed, int to, Way way)
    {
        var (address, step, preview, _, returnCell) = executed;
        var isUnproven = way.Unmatched is { } unmatched && (!layout.IsInstruction(unmatched) || layout.HasChanged(_cpu, unmatched));
        var departure = new Departure(address, step, to, isUnproven ? Route.ReturnUnexplained : way.Route)
        {
            IsInRoutine = _calls.Depth > 0,
            Call = way.Call,
            Unmatched = way.Unmatched,
            SuspectCell = way.Route == Route.ReturnAddressReplaced ? returnCell : null,
            SuspectCells = preview.ReturnCells,
        };
        Mishap mishap = layout.OverwrittenCellOf(_cpu, address) is { } cell && !WouldDepartAnyway(departure)
            ? new Overwritten(address, step, departure) { SuspectCell = cell }
            : departure;
        var isNamed = layout.LabelAt(to) is not null || (way.Route == Route.Jump && preview.HasFixedTarget && to == layout.Entry);
        return new(departure, mishap, entersWrittenCells: layout.HasChanged(_cpu, to), isNamed);
    }

    /// <summary>A patched instruction is not to blame when the instruction in the source would have gone to the same place.</summary>
    private bool WouldDepartAnyway(Departure departure) =>
        departure.Route == Route.Interrupt
        || (layout.PreviewLoaded(departure.Address) is { Flow: Flow.Plain or Flow.Push or Flow.Pop or Flow.Branch } loaded
            && loaded.Next == departure.To);

    private void CheckPush()
    {
        CheckStack();
        _isStackMisplaced |= Runaway is null && StackTop() is { } top && layout.HasContent(top);
    }

    /// <summary>The stack has run out when its top moves into a statement. One that stays inside reserved space has not.</summary>
    private void CheckStack()
    {
        var line = StackTop() is { } top ? layout.LineAt(top) : 0;
        if (line != 0 && line != _lineUnderStack && !_isStackMisplaced)
        {
            Runaway ??= FindRecursion();
        }

        _lineUnderStack = line;
    }

    private Runaway? FindRecursion() => _calls.FindRecursion() is { } found && layout.IsInstruction(found.Address) ? found : null;

    private int? StackTop() => layout.StackIsInMemory ? _cpu.PeekStack(0).Address : null;

    /// <summary>An instruction that has just run, with what was true before it.</summary>
    private readonly record struct Executed(int Address, long Step, Preview Preview, long CallDepth, int? ReturnCell);
}
