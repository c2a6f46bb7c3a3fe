using System.Runtime.CompilerServices;

namespace Ens.Machine.EnsFamily;

internal sealed partial class EnsCpu
{
    // SP wraps, so a few pops too many look like a stack that fills memory.
    private const int DeepestStack = Word.Addresses - 256;

    private readonly int _growth;

    // Where a push stores, counted from SP before it moves: only ENS2025's upward stack moves first.
    private readonly int _pushOffset;

    private readonly bool _isStrict;
    private readonly AddressSet _code;

    // The addresses at which SP still causes a warning or a fault.
    private AddressSet _guarded;
    private bool _warnedOfStack;

    // Where SP stands when the stack is empty. The machine has no such thing; the stack view needs it.
    private int _stackBottom;

    public override int StackDepth => (ushort)((Sp - _stackBottom) * _growth) is < DeepestStack and var depth ? depth : 0;

    private int Sp => _registers[Register.Sp];

    private int SpAfterPush
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (ushort)(_registers[Register.Sp] + _growth);
    }

    private int SpAfterPop
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (ushort)(_registers[Register.Sp] - _growth);
    }

    public override StackEntry PeekStack(int fromTop)
    {
        var address = (ushort)(SpAfterPop + _pushOffset - (fromTop * _growth));
        return new(address, _memory[address]);
    }

    public override int TopAt(int stackPointer) => (ushort)(stackPointer - _growth + _pushOffset);

    private static AddressSet CodeOf(ProgramImage program)
    {
        List<int> addresses = [];
        foreach (var statement in program.Statements)
        {
            for (var i = 0; statement.IsCode && i < statement.Length; i++)
            {
                addresses.Add(statement.Address + i);
            }
        }

        return new(addresses);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(int value)
    {
        Store((ushort)(_registers[Register.Sp] + _pushOffset), value);
        _registers[Register.Sp] = SpAfterPush;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Pop() => _memory[(ushort)((_registers[Register.Sp] = SpAfterPop) + _pushOffset)];

    /// <summary>A program starts a stack of its own by loading SP with a constant, or by putting it behind the bottom.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetStackPointer(int value, bool isConstant)
    {
        _registers[Register.Sp] = value;
        _stackBottom = isConstant || (value - _stackBottom) * _growth < 0 ? value : _stackBottom;
    }

    /// <summary>Warns, or in a strict machine faults and returns false, when SP is about to enter the code.</summary>
    private bool MayMoveStack(int to)
    {
        if (!_guarded.Contains(to))
        {
            return true;
        }

        if (_isStrict)
        {
            _stop = Fail(FaultKind.StackIntoCode, Pc);
            return false;
        }

        Notices.Add(new(Pc, new("ens.stack-into-code", to)));
        (_warnedOfStack, _guarded, _stop) = (true, AddressSet.Empty, StopReason.Pause);
        return true;
    }
}
