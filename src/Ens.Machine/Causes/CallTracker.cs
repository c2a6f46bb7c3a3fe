namespace Ens.Machine;

/// <summary>
/// Follows calls, returns, pushes and pops, to say why a return went wrong and which call keeps repeating. It remembers the
/// innermost calls and the topmost pushes only, so its size is fixed.
/// </summary>
internal sealed class CallTracker(ITraceable traced)
{
    private const int Capacity = 256;
    private const int NoAddress = -1;

    // The cells that the innermost routine may have pushed, for the recursion around it still to be what filled the stack.
    private const int LargestFrame = 64;

    private readonly Frame[] _frames = new Frame[Capacity];
    private readonly Push?[] _pushes = new Push?[Capacity];

    // The first step at which each call instruction ran, and at which each routine was called.
    private readonly Dictionary<int, long> _firstRunOfCall = [];
    private readonly Dictionary<int, long> _firstCallOfRoutine = [];

    private int _remembered;

    // The stack positions without wrapping, so that any two can be compared.
    private long _position = traced.CallStackPosition;
    private long _dataPosition = traced.DataStackPosition;

    /// <summary>How many calls are under way.</summary>
    public long Depth { get; private set; }

    public bool IsRoutine(int address) => _firstCallOfRoutine.ContainsKey(address);

    /// <summary>Reads the stack pointers. Call it before a call, return, push or pop runs, and after an interrupt.</summary>
    public void Measure()
    {
        _position += (short)(traced.CallStackPosition - _position);
        _dataPosition += (short)(traced.DataStackPosition - _dataPosition);
    }

    public void Pushed(int address, long step) => PushAt(_position + 1) = new(_position + 1, address, step);

    public void Popped(int address)
    {
        PushAt(_position) = null;
        if (_remembered > 0 && Peek(0).Position == _position)
        {
            Peek(0).PoppedBy = address;
        }
    }

    public void Called(int address, long step, Preview call, int routine)
    {
        _firstRunOfCall.TryAdd(address, step);
        _firstCallOfRoutine.TryAdd(routine, step);
        Enter(new(address, routine, call.Next, _position + call.ReturnCells, _dataPosition, step));
    }

    public void Interrupted(int returnAddress, long step, int handler) =>
        Enter(new(NoAddress, handler, returnAddress, _position, _dataPosition, step));

    /// <summary>Notes a return to <paramref name="to"/>, and says whether it was right or why it was not.</summary>
    public Way Returned(int to, bool hadCall)
    {
        // A routine may drop inner calls from the stack, and so return for an outer one.
        for (var i = 0; i < _remembered && Peek(i).Position >= _position; i++)
        {
            if (Peek(i).ReturnAddress == to)
            {
                var call = Known(Peek(i).Call);
                Leave(i + 1);
                return new(Route.Return, call);
            }
        }

        var push = PushAt(_position) is { } top && top.Position == _position ? top : default(Push?);
        if (_remembered == 0)
        {
            return new(hadCall || Depth > 0 ? Route.ReturnUnexplained : Route.ReturnWithoutCall, Unmatched: push?.Address);
        }

        var frame = Peek(0);
        if (_position > frame.Position)
        {
            // The return address is still on the stack, so the routine can still return: PUSH and RET is a way to jump.
            Peek(0).HasRunReturn = true;
            return push?.Step > frame.Step
                ? new(Route.ReturnAfterPush, Known(frame.Call), push.Value.Address)
                : new(Route.ReturnUnexplained, Known(frame.Call));
        }

        Leave(1);
        return _position == frame.Position ? new(Route.ReturnAddressReplaced, Known(frame.Call))
            : frame.PoppedBy != NoAddress ? new(Route.ReturnAfterPop, Known(frame.Call), frame.PoppedBy)
            : new(Route.ReturnUnexplained, Known(frame.Call));
    }

    /// <summary>The call that repeats among the innermost ones, if those calls are what fills the stack.</summary>
    public Runaway? FindRecursion()
    {
        Measure();
        for (var outer = 1; outer < _remembered && !Peek(outer).HasRunReturn; outer++)
        {
            for (var inner = 0; inner < outer; inner++)
            {
                if (Peek(inner).Call == Peek(outer).Call && Peek(inner).Call != NoAddress)
                {
                    var usedByCalls = Peek(inner).DataPosition - Peek(_remembered - 1).DataPosition;
                    var usedSince = _dataPosition - Peek(inner).DataPosition;
                    return usedSince >= 0 && usedSince <= usedByCalls + LargestFrame ? ClosingCall(inner, outer) : null;
                }
            }
        }

        return null;
    }

    private static int? Known(int address) => address == NoAddress ? null : address;

    /// <summary>When routines call each other in a circle, the recursive call is the one back to the routine called first.</summary>
    private Runaway ClosingCall(int inner, int outer)
    {
        var closing = Peek(inner);
        for (var i = inner + 1; i < outer; i++)
        {
            if (Peek(i).Call != NoAddress && _firstCallOfRoutine[Peek(i).Routine] < _firstCallOfRoutine[closing.Routine])
            {
                closing = Peek(i);
            }
        }

        return new(closing.Call, _firstRunOfCall[closing.Call], closing.Routine, Depth);
    }

    private void Enter(Frame frame)
    {
        // A call whose place on the stack is used again has ended without a return, as in some compilers' output.
        while (_remembered > 0 && Peek(0).Position >= frame.Position)
        {
            Leave(1);
        }

        PushAt(frame.Position) = null;
        _frames[Depth++ & (Capacity - 1)] = frame;
        _remembered = Math.Min(_remembered + 1, Capacity);
    }

    private void Leave(int count)
    {
        Depth -= count;
        _remembered -= count;
    }

    private ref Frame Peek(int fromTop) => ref _frames[(Depth - 1 - fromTop) & (Capacity - 1)];

    private ref Push? PushAt(long position) => ref _pushes[position & (Capacity - 1)];

    private readonly record struct Push(long Position, int Address, long Step);

    /// <summary>A call under way. <paramref name="Position"/> is that of the call stack with the return address on top.</summary>
    private record struct Frame(int Call, int Routine, int ReturnAddress, long Position, long DataPosition, long Step)
    {
        public int PoppedBy { get; set; } = NoAddress;

        public bool HasRunReturn { get; set; }
    }
}
