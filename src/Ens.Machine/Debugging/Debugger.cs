using System.Text;

namespace Ens.Machine;

/// <summary>
/// One run of a program, which can be stepped, stopped, edited and taken back to any earlier step. Whatever may take
/// long is a <see cref="Goal"/>, advanced in slices, so nothing here blocks. It is not thread-safe.
/// </summary>
public sealed class Debugger
{
    // The search for the store that overwrote the code is not shown, so it ignores the small budget of a slowed run.
    private const int LeastSearchBudget = 100_000;

    private readonly Playhead _head;
    private readonly Stops _stops;
    private readonly SavedRunFormat _format;
    private ForwardRun? _run;
    private Journey? _journey;
    private bool _seekingOverwrite;
    private bool _isBetweenSlices;
    private Overwrite? _faultCause;

    /// <summary>Loads <paramref name="program"/> and stops before its first instruction.</summary>
    /// <exception cref="BadInputException">The program lacks a label that <see cref="DebuggerOptions.Case"/> needs.</exception>
    public Debugger(MachineDefinition machine, ProgramImage program, DebuggerOptions options)
        : this(machine, program, options, saved: null)
    {
    }

    private Debugger(MachineDefinition machine, ProgramImage program, DebuggerOptions options, byte[]? saved)
    {
        (Machine, Program, Options) = (machine, program, options);
        var live = saved is null ? options.Case is null : SavedRunFormat.IsLive(saved);
        var cpu = machine.CreateCpu(program, new() { Settings = options.Settings, Seed = options.Seed, Live = live });
        _format = new(machine, program, cpu);
        var run = saved is null ? null : _format.Read(saved, options.HistoryBytes);
        if (run is null && options.Case is { } @case)
        {
            CaseRun.Prepare(cpu, @case, machine, program);
        }

        _head = new(cpu, options, run?.Timeline);
        _stops = new(_head, machine.Memory.HoldsCode ? machine.Memory.Cells : program.Code.Count);
        if (run is not null)
        {
            _head.Restore(run.Current);
            (_stops.HasStarted, _faultCause) = (run.HasStarted, run.FaultCause);
        }
    }

    /// <summary>The machine being run.</summary>
    public MachineDefinition Machine { get; }

    /// <summary>The program it was loaded with.</summary>
    public ProgramImage Program { get; }

    /// <summary>The options it was made with.</summary>
    public DebuggerOptions Options { get; }

    /// <summary>How many instructions have completed.</summary>
    public long Step => _journey?.Shown.Step ?? _head.Step;

    /// <summary>The address of the next instruction.</summary>
    public int Pc => _journey?.Shown.Pc ?? _head.Cpu.Pc;

    /// <summary>Whether the program has ended without a fault.</summary>
    public bool Halted => _journey?.Halted ?? _head.Cpu.Halted;

    /// <summary>The address of the instruction that ended the program, which most machines leave <see cref="Pc"/> past.</summary>
    public int? HaltedAt => _journey is null && Halted ? _head.LastAddress() : null;

    /// <summary>The fault that ended the program, or null.</summary>
    public Fault? Fault => _journey is null ? _head.Cpu.Fault : _journey.Fault;

    /// <summary>What the program is waiting to have typed, or null.</summary>
    public InputKind? Wanted => _journey is null ? _head.Wanted : _journey.Home.Wanted;

    /// <summary>In the past, the line that the next instruction was answered with. Typing another discards the later steps.</summary>
    public string? RecordedInput => _journey is null && _head.DueEvent is { Kind: EventKind.Line } line ? line.Text[..^1] : null;

    /// <summary>The store that overwrote the faulting instruction, when there is a fault and one did.</summary>
    public Overwrite? FaultCause => Fault is null ? null : _faultCause;

    /// <summary>What <see cref="Goal.FindWriter"/> found, until the next goal, edit or <see cref="Cancel"/>; otherwise null.</summary>
    public FoundWrite? FoundWrite { get; private set; }

    /// <summary>Whether a goal has been started and has neither ended nor been cancelled.</summary>
    public bool HasGoal => _run is not null || _journey is not null;

    /// <summary>
    /// The size of the memory pages in use. <see cref="Save"/> and a first delta take time in proportion to it, so a host
    /// should save less often a program that has filled megabytes.
    /// </summary>
    public long MemoryBytes => _head.Cpu.Memories.Sum(memory => (long)memory.Snapshot().Pages.Length * MemorySnapshot.PageBytes);

    internal Timeline Timeline => _head.Timeline;

    /// <summary>Brings back a run from what <see cref="Save"/> returned, with no goal, breakpoints or watchpoints.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, or belong to another machine, program or version.</exception>
    public static Debugger Restore(MachineDefinition machine, ProgramImage program, DebuggerOptions options, byte[] saved) =>
        new(machine, program, options, saved);

    /// <summary>The run and its history in a compact, versioned form.</summary>
    public byte[] Save() => _format.Write(new(_head.Timeline, _journey?.Home ?? _head.Mark(), _stops.HasStarted, _faultCause));

    /// <summary>The machine as it is now. During a move through history, this is the state before the move.</summary>
    public MachineState Capture() => _journey?.Shown ?? MachineState.Of(Machine, _head, _isBetweenSlices ? null : _head.Explain());

    /// <summary>
    /// Starts a search for why the run has faulted here, or has not ended by now. The search has its own copy of the run, so the
    /// debugger can be used meanwhile. It does not look back past the last edit of a register, flag or cell.
    /// </summary>
    public CauseSearch FindCause()
    {
        var end = _journey?.Home ?? _head.Mark();
        var events = Timeline.Events.Take((int)(end.Events - Timeline.First.Events)).ToArray();
        var firstStep = Math.Max(Timeline.FirstStep, Array.FindLast(events, happened => happened.IsEdit).Step);
        var start = Timeline.Before(firstStep);
        var later = events[(int)(start.Events - Timeline.First.Events)..];
        return new(new(Machine, Program, _head.Cpu.Options, start.State.CopyTo, later, end.State) { FirstStep = firstStep });
    }

    /// <summary>The warnings raised since the last call. Replay does not raise them again.</summary>
    public IReadOnlyList<Notice> TakeNotices() => _head.TakeNotices();

    /// <summary>Replaces the breakpoints. Addresses that cannot hold an instruction are ignored.</summary>
    public void SetBreakpoints(IReadOnlyCollection<int> addresses) => _stops.SetBreakpoints(addresses);

    /// <summary>Replaces the cells whose change stops a run. Addresses outside memory are ignored.</summary>
    public void SetWatchpoints(IReadOnlyCollection<int> cells) => _stops.SetWatchpoints(cells);

    /// <summary>Sets the goal that <see cref="Advance"/> works on, cancelling any other.</summary>
    public void Start(Goal goal)
    {
        Cancel();
        if (goal.Kind is GoalKind.StepBack or GoalKind.RunBack or GoalKind.Seek or GoalKind.FindWriter)
        {
            _journey = Journey.For(goal, _head, Capture(), _stops);
        }
        else
        {
            _run = new(_head, _stops, goal);
        }
    }

    /// <summary>Cancels the goal. A run keeps the steps it has done; a move through history is undone.</summary>
    public void Cancel()
    {
        _journey?.Cancel();
        FoundWrite = null;
        (_run, _journey, _seekingOverwrite, _isBetweenSlices) = (null, null, false, false);
    }

    /// <summary>Works on the goal. A run never completes more than <paramref name="budget"/> instructions.</summary>
    /// <param name="budget">The work to do, in plain instructions; 200,000 take about a millisecond.</param>
    public Progress Advance(int budget)
    {
        var progress = _run?.Advance(budget)
            ?? _journey?.Advance(_seekingOverwrite ? Math.Max(budget, LeastSearchBudget) : budget)
            ?? new(Fault is not null ? Outcome.Fault : Halted ? Outcome.Halted : Outcome.Done);
        _isBetweenSlices = budget > 1 && progress.Outcome is Outcome.Working or Outcome.Sleeping;
        if (!progress.IsFinal || !HasGoal)
        {
            return progress;
        }

        FoundWrite = _journey?.Found;
        var soughtOverwrite = _seekingOverwrite;
        _faultCause = soughtOverwrite ? _journey!.Writer : _faultCause;
        (_run, _journey, _seekingOverwrite) = (null, null, false);
        if (soughtOverwrite || _faultCause is not null || OverwrittenCells() is not [_, ..] cells)
        {
            return progress;
        }

        (_journey, _seekingOverwrite) = (Journey.ToFaultCause(cells, _head, Capture()), true);
        return Advance(budget);
    }

    /// <summary>Types a line, which is echoed. The program reads it when it next asks for input.</summary>
    public void Type(string line)
    {
        // Through UTF-8 and back, so that half a surrogate pair reads the same before and after saving.
        var text = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(line)).Replace("\r\n", "\n", StringComparison.Ordinal);
        Record(new(EventKind.Line, Text: text + "\n"));
    }

    /// <summary>Applies a person's action to a device. One that the machine lacks does nothing.</summary>
    public void UseDevice(DeviceKind device, DeviceAction action, int value)
    {
        if (Machine.Devices.Contains(device) && Enum.IsDefined(action))
        {
            Record(new(EventKind.Device, (int)device, (uint)value, action));
        }
    }

    /// <summary>Changes a register, dropping the bits that do not fit. Like any edit, it clears a fault.</summary>
    public void SetRegister(int index, uint value)
    {
        var bits = Machine.Registers[Within(index, Machine.Registers.Count)].Bits;
        Record(new(EventKind.Register, index, value & (uint.MaxValue >> (32 - bits))));
    }

    /// <summary>Changes a flag.</summary>
    public void SetFlag(int index, bool value) => Record(new(EventKind.Flag, Within(index, Machine.Flags.Count), value ? 1u : 0));

    /// <summary>Changes a memory cell, dropping the bits that do not fit.</summary>
    public void SetCell(int address, uint value) => Record(new(EventKind.Cell, Within(address, Machine.Memory.Cells), value));

    private static int Within(int index, int count) =>
        index >= 0 && index < count ? index : throw new ArgumentOutOfRangeException(nameof(index), index, null);

    private void Record(OutsideEvent happened)
    {
        if (_journey is not null)
        {
            Cancel();
        }

        if (happened.IsEdit && Fault is not null)
        {
            _head.ReplayTo(Step);
        }
        else if (happened.Kind == EventKind.Line)
        {
            // Repeat the read first, so that its prompt is written before the echo of the new line.
            _head.RepeatAttempt();
        }

        _faultCause = Fault is null ? null : _faultCause;
        FoundWrite = null;
        _head.Record(happened);
    }

    /// <summary>The cells of the faulting instruction that no longer hold what the program put there.</summary>
    private Location[] OverwrittenCells()
    {
        if (Fault is not { Address: >= 0 and var address } || !Machine.Memory.HoldsCode || address >= Machine.Memory.Cells
            || (Program.Statements.Count > 0 && ProgramMap.Of(Program).RegionAt(address) != RegionKind.Code))
        {
            return [];
        }

        // An overwritten first word can make the CPU take a later word for an instruction, so the whole statement is checked.
        var statement = Program.Statements.LastOrDefault(other => (uint)(address - other.Address) < other.Length);
        address = statement.IsCode ? statement.Address : address;
        var loaded = _format.Loaded[0];
        var length = Math.Min(Machine.Disassemble(Program, loaded.Read, address, false).Length, Machine.Memory.Cells - address);
        var changed = Enumerable.Range(address, length).Where(cell => loaded.Read(cell) != _head.Cpu.Memory.Read(cell));
        return [.. changed.Select(Location.Cell)];
    }
}
