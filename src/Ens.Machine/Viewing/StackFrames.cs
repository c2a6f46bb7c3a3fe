namespace Ens.Machine;

/// <summary>The part of the stack that belongs to one call: its return address, and what was pushed after it.</summary>
public sealed class RoutineFrame
{
    internal RoutineFrame()
    {
    }

    /// <summary>The call; null for the entries of the main program.</summary>
    public CallFrame? Call { get; internal init; }

    /// <summary>Where the call would return now or, when its return address has left the stack, where it was meant to.</summary>
    public int ReturnsTo { get; internal init; }

    /// <summary>True when the return address was popped or overwritten.</summary>
    public bool HasLostReturn { get; internal init; }

    /// <summary>How many entries it has.</summary>
    public int Size { get; internal init; }

    /// <summary>Those entries, top first. A large frame lists only the ones at its two ends.</summary>
    public IReadOnlyList<FrameEntry> Entries { get; internal init; } = [];
}

/// <summary>One entry of a <see cref="RoutineFrame"/>.</summary>
public sealed class FrameEntry
{
    internal FrameEntry()
    {
    }

    /// <summary>How many entries of its frame are above it.</summary>
    public int Index { get; internal init; }

    /// <summary>Where it is in memory, or its position from the bottom for a stack outside memory.</summary>
    public int Address { get; internal init; }

    /// <summary>What it holds.</summary>
    public uint Value { get; internal init; }

    /// <summary>Its place from the frame register as that is now, such as <c>#-2[.IX]</c>; null for a stack outside memory.</summary>
    public string? Offset { get; internal init; }

    /// <summary>Whether the call put its return address, or a part of it, here.</summary>
    public bool IsReturnAddress { get; internal init; }
}

/// <summary>Divides a stack into one frame for each call that has not returned.</summary>
public sealed class StackFrames
{
    private const int MostCalls = 16;
    private const int EntriesAtEachEnd = 12;

    private readonly MachineDefinition _machine;
    private readonly ProgramImage _program;
    private readonly MachineState _state;
    private readonly int _top;

    // What to add to an entry's address to get that of the entry under it.
    private readonly int _down;
    private readonly FrameBase? _base;

    private StackFrames(MachineDefinition machine, ProgramImage program, MachineState state)
    {
        _machine = machine;
        _program = program;
        _state = state;
        _top = state.Stack is [var top, ..] ? top.Address : 0;
        _down = state.Stack is [_, var second, ..] ? (short)(second.Address - _top) : -1;
        _base = Array.Find(machine.FrameShape.Bases, PointsIntoStack);
    }

    private int ReturnCells => _machine.FrameShape.ReturnCells;

    private bool IsInMemory => ReturnCells > 0;

    private int AddressMask => _machine.Memory.Cells - 1;

    /// <summary>The frames of up to 16 calls, innermost first. If those are all the calls, the main program's comes last.</summary>
    public static IReadOnlyList<RoutineFrame> Of(MachineDefinition machine, ProgramImage program, MachineState state) =>
        [.. new StackFrames(machine, program, state).Divide()];

    private IEnumerable<RoutineFrame> Divide()
    {
        var next = 0;
        foreach (var (call, top) in _state.Calls.Zip(_state.CallTops).Take(MostCalls))
        {
            var isKnown = top != CallStack.UnknownPointer;
            var slot = IsInMemory ? ((top - _top) * _down) & AddressMask : Math.Clamp(_top - top, next, _state.StackDepth);
            var isOnStack = isKnown && slot >= next && slot + ReturnCells <= _state.StackDepth;
            var end = isOnStack ? slot + ReturnCells : next;
            var meant = call.From + _machine.Disassemble(_program, _state.Read, call.From, hexadecimal: false).Length;
            var held = IsInMemory && isOnStack ? ReturnAddressAt(top) : meant;
            yield return new()
            {
                Call = call,
                ReturnsTo = held,

                // An interrupt returns to the instruction that it came before.
                HasLostReturn = isKnown && (!isOnStack || (held != meant && held != call.From)),
                Size = end - next,
                Entries = Entries(next, end, ReturnCells),
            };
            next = end;
        }

        if (next < _state.StackDepth && _state.CallDepth <= Math.Min(_state.Calls.Count, MostCalls))
        {
            yield return new() { Size = _state.StackDepth - next, Entries = Entries(next, _state.StackDepth, returnCells: 0) };
        }
    }

    private int ReturnAddressAt(int address) => Enumerable.Range(0, ReturnCells)
        .Sum(cell => (int)_state.Read((address + cell) & AddressMask) << (cell * _machine.Memory.CellBits));

    private FrameEntry[] Entries(int start, int end, int returnCells)
    {
        var upper = Math.Min(end - start, EntriesAtEachEnd);
        var lower = Math.Min(end - start - upper, EntriesAtEachEnd);

        // Of a stack outside memory, a state has only the top entries.
        return
        [
            .. Enumerable.Range(start, upper).Concat(Enumerable.Range(end - lower, lower))
                .Where(fromTop => IsInMemory || fromTop < _state.Stack.Count)
                .Select(fromTop => Entry(fromTop, fromTop - start, isReturnAddress: fromTop >= end - returnCells)),
        ];
    }

    private FrameEntry Entry(int fromTop, int index, bool isReturnAddress)
    {
        var address = AddressAt(fromTop);
        return new()
        {
            Index = index,
            Address = address,
            Value = fromTop < _state.Stack.Count ? _state.Stack[fromTop].Value : _state.Read(address),
            Offset = _base?.Spell((short)(address - _state.Registers[_base.Register])),
            IsReturnAddress = isReturnAddress,
        };
    }

    private int AddressAt(int fromTop) => IsInMemory ? (_top + (fromTop * _down)) & AddressMask : _top - fromTop;

    /// <summary>A copy of the stack pointer may be one cell outside the entries. A register that is 0 was never set.</summary>
    private bool PointsIntoStack(FrameBase candidate)
    {
        var value = (int)_state.Registers[candidate.Register];
        var bottom = AddressAt(_state.StackDepth - 1);
        return _machine.Registers[candidate.Register].Role == RegisterRole.StackPointer
            || (value != 0 && value >= Math.Min(_top, bottom) - 1 && value <= Math.Max(_top, bottom) + 1);
    }
}
