using System.Collections.Concurrent;

namespace Ens.Machine;

/// <summary>
/// A machine at one moment, as viewers see it. It is immutable and shares its memory pages and console text with
/// the states around it, so taking one and keeping it cost only what changed.
/// </summary>
public sealed class MachineState
{
    internal const int StackRows = 32;

    private static readonly ConcurrentDictionary<MachineDefinition, MachineState> _blanks = new();
    private static readonly MachineDelta _noDelta = new();

    private readonly MemorySnapshot _memory;

    private MachineState(MemorySnapshot memory) => _memory = memory;

    /// <summary>How many instructions have completed.</summary>
    public long Step { get; private init; }

    /// <summary>The oldest step that history still reaches.</summary>
    public long FirstStep { get; private init; }

    /// <summary>The newest step that history reaches.</summary>
    public long LastStep { get; private init; }

    /// <summary>The address of the next instruction.</summary>
    public int Pc { get; private init; }

    /// <summary>The values of <see cref="MachineDefinition.Registers"/>.</summary>
    public IReadOnlyList<uint> Registers { get; private init; } = [];

    /// <summary>The values of <see cref="MachineDefinition.Flags"/>.</summary>
    public IReadOnlyList<bool> Flags { get; private init; } = [];

    /// <summary>How many entries the stack holds.</summary>
    public int StackDepth { get; private init; }

    /// <summary>The top 32 entries of the stack, top first.</summary>
    public IReadOnlyList<StackEntry> Stack { get; private init; } = [];

    /// <summary>How many calls have not returned.</summary>
    public long CallDepth { get; private init; }

    /// <summary>Up to 32 of those calls, innermost first.</summary>
    public IReadOnlyList<CallFrame> Calls { get; private init; } = [];

    /// <summary>For each of <see cref="Calls"/>, the address of the stack's top entry when its routine began.</summary>
    internal IReadOnlyList<int> CallTops { get; private init; } = [];

    /// <summary>The states of <see cref="MachineDefinition.Devices"/>, each laid out as its kind says.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Devices { get; private init; } = [];

    /// <summary>What the program wrote, with the echo of what was typed.</summary>
    public ConsoleText Console { get; private init; } = ConsoleText.Empty;

    /// <summary>What the instruction just completed did; null before the first and while running.</summary>
    public Message? Explanation { get; private init; }

    /// <summary>The state in which everything is zero or empty, where a new viewer starts.</summary>
    public static MachineState Blank(MachineDefinition machine) => _blanks.GetOrAdd(machine, static machine =>
    {
        var cpu = machine.CreateCpu(ProgramImage.Empty, new() { Live = true });
        return new(cpu.Memory.Snapshot() with { Pages = [] })
        {
            Registers = new uint[machine.Registers.Count],
            Flags = new bool[machine.Flags.Count],
            Devices = [.. machine.Devices.Select(device => new int[cpu.ReadDevice(device).Length])],
        };
    });

    /// <summary>The memory cell at <paramref name="address"/>; 0 outside memory.</summary>
    public uint Read(int address) => address < 0 ? 0 : _memory.Read(address);

    /// <summary>The cells that differ from <paramref name="earlier"/>, in address order, found as they are asked for.</summary>
    public IEnumerable<CellChange> ChangedCells(MachineState earlier) => _memory.ChangesFrom(earlier._memory);

    /// <summary>
    /// What turns <paramref name="earlier"/>, any state of the same machine, into this one; null when nothing differs.
    /// </summary>
    public MachineDelta? DeltaFrom(MachineState earlier)
    {
        if (earlier == this)
        {
            return null;
        }

        var calls = ListChanges.BetweenStacks(earlier.Calls, earlier.CallDepth, Calls, CallDepth, row => [row.From, row.To]);
        var delta = new MachineDelta
        {
            Step = Step == earlier.Step ? null : Step,
            FirstStep = FirstStep == earlier.FirstStep ? null : FirstStep,
            LastStep = LastStep == Math.Max(earlier.LastStep, Step) ? null : LastStep,
            Pc = Pc == earlier.Pc ? null : Pc,
            Registers = ListChanges.Between(earlier.Registers, Registers),
            Flags = ListChanges.Between(earlier.Flags, Flags),
            Memory = _memory.Pages == earlier._memory.Pages ? null : _memory.RunsFrom(earlier._memory),
            Stack = ListChanges.BetweenStacks(earlier.Stack, earlier.StackDepth, Stack, StackDepth, row => [row.Address, row.Value]),
            Calls = calls,
            CallTops = CallTopsFrom(earlier, calls),
            Devices = DevicesChangedFrom(earlier),
            Console = Console.DeltaFrom(earlier.Console),
            Explanation = Explanation == earlier.Explanation ? null : Explanation,
            ClearExplanation = Explanation is null && earlier.Explanation is not null ? true : null,
        };
        return delta == _noDelta ? null : delta;
    }

    /// <summary>The state that <paramref name="delta"/> leads to. Parts that it leaves alone keep their instances.</summary>
    public MachineState Apply(MachineDelta delta) => new(delta.Memory is null ? _memory : _memory.WithRuns(delta.Memory))
    {
        Step = delta.Step ?? Step,
        FirstStep = delta.FirstStep ?? FirstStep,
        LastStep = delta.LastStep ?? Math.Max(LastStep, delta.Step ?? Step),
        Pc = delta.Pc ?? Pc,
        Registers = ListChanges.Apply(Registers, delta.Registers),
        Flags = ListChanges.Apply(Flags, delta.Flags),
        StackDepth = (int)(delta.Stack?.Depth ?? StackDepth),
        Stack = StackAfter(delta),
        CallDepth = delta.Calls?.Depth ?? CallDepth,
        Calls = ListChanges.ApplyToStack(Calls, CallDepth, delta.Calls, row => new((int)row[0], (int)row[1])),
        CallTops = CallTopsAfter(delta),
        Devices = delta.Devices is { } devices
            ? [.. Devices.Select((state, index) => ListChanges.Apply(state, devices.GetValueOrDefault(index)))]
            : Devices,
        Console = delta.Console is null ? Console : Console.Apply(delta.Console),
        Explanation = delta.ClearExplanation == true ? null : delta.Explanation ?? Explanation,
    };

    internal static MachineState Of(MachineDefinition machine, Playhead head, Message? explanation)
    {
        var cpu = head.Cpu;
        var stackDepth = cpu.StackDepth;
        return new(cpu.Memory.Snapshot())
        {
            Step = cpu.Steps,
            FirstStep = head.Timeline.FirstStep,
            LastStep = head.Timeline.LastStep,
            Pc = cpu.Pc,
            Registers = Collect(cpu, machine.Registers.Count, (cpu, index) => cpu.GetRegister(index)),
            Flags = Collect(cpu, machine.Flags.Count, (cpu, index) => cpu.GetFlag(index)),
            StackDepth = stackDepth,
            Stack = Collect(cpu, Math.Min(stackDepth, StackRows), (cpu, fromTop) => cpu.PeekStack(fromTop)),
            CallDepth = cpu.Calls.Depth,
            Calls = Collect(cpu, Math.Min(cpu.Calls.Remembered, StackRows), (cpu, fromTop) => cpu.Calls.Peek(fromTop)),
            CallTops = Collect(cpu, Math.Min(cpu.Calls.Remembered, StackRows), TopOfCall),
            Devices = machine.Devices.Count == 0 ? [] : [.. machine.Devices.Select(cpu.ReadDevice)],
            Console = head.ShownConsole,
            Explanation = explanation,
        };
    }

    // This runs for every step of every session, so it allocates only the arrays.
    private static T[] Collect<T>(Cpu cpu, int count, Func<Cpu, int, T> read)
    {
        var items = count == 0 ? [] : new T[count];
        for (var i = 0; i < count; i++)
        {
            items[i] = read(cpu, i);
        }

        return items;
    }

    private static int TopOfCall(Cpu cpu, int fromTop) =>
        cpu.Calls.StackPointerAt(fromTop) is not CallStack.UnknownPointer and var pointer ? cpu.TopAt(pointer) : CallStack.UnknownPointer;

    /// <summary>A call that has just been made began at the present top of the stack, so a delta leaves its top out.</summary>
    private IReadOnlyList<int> CallTopsAfter(StackDelta? calls, int top) => ListChanges.ApplyToStack(CallTops, CallDepth, calls, _ => top);

    private IReadOnlyList<int> CallTopsAfter(MachineDelta delta)
    {
        var implied = delta.Calls is null ? CallTops : CallTopsAfter(delta.Calls, TopOf(StackAfter(delta)));
        return ListChanges.ApplyToStack(implied, delta.Calls?.Depth ?? CallDepth, delta.CallTops, row => (int)row[0]);
    }

    private IReadOnlyList<StackEntry> StackAfter(MachineDelta delta) =>
        ListChanges.ApplyToStack(Stack, StackDepth, delta.Stack, row => new((int)row[0], (uint)row[1]));

    private static int TopOf(IReadOnlyList<StackEntry> stack) => stack is [var top, ..] ? top.Address : -1;

    private StackDelta? CallTopsFrom(MachineState earlier, StackDelta? calls) =>
        ListChanges.BetweenStacks(earlier.CallTopsAfter(calls, TopOf(Stack)), CallDepth, CallTops, CallDepth, top => [top]);

    private Dictionary<int, IReadOnlyDictionary<int, int>>? DevicesChangedFrom(MachineState earlier)
    {
        Dictionary<int, IReadOnlyDictionary<int, int>>? devices = null;
        for (var i = 0; i < Devices.Count; i++)
        {
            if (ListChanges.Between(earlier.Devices[i], Devices[i]) is { } changes)
            {
                (devices ??= [])[i] = changes;
            }
        }

        return devices;
    }
}
