using System.Runtime.CompilerServices;

namespace Ens.Machine.VonNeumann;

/// <summary>The arithmetic and its four flags, which are worked out from the last result only when something asks.</summary>
internal struct Alu()
{
    private const int SignBit = 0x8000;
    private const int CarryBit = 0x10000;

    // Lets IRET or a person set S and Z together, which no result can.
    private const int ForcedSignBit = 0x20000;
    private const int SignBits = SignBit | ForcedSignBit;
    private const int OverflowBit = SignBit << 3;

    private int _result = 1;
    private int _overflow;

    public readonly bool Zero => (ushort)_result == 0;

    public readonly bool Carry => (_result & CarryBit) != 0;

    public readonly bool Overflow => (_overflow & SignBit) != 0;

    public readonly bool Sign => (_result & SignBits) != 0;

    /// <summary>Z, C, O and S as bits 4 to 1 of the status word.</summary>
    public int Status
    {
        readonly get => (Zero ? 16 : 0) | (Carry ? 8 : 0) | (Overflow ? 4 : 0) | (Sign ? 2 : 0);
        set
        {
            _result = ((value & 16) != 0 ? 0 : 1) | ((value & 8) != 0 ? CarryBit : 0) | ((value & 2) != 0 ? ForcedSignBit : 0);
            _overflow = (value & 4) != 0 ? SignBit : 0;
        }
    }

    /// <summary>Conditions 0, 2, 4 and 6 ask for C, O, Z and S; each odd one is the opposite of the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Holds(int condition)
    {
        // The bits that each looks at, and whether it wants any of them set. Z is "none of the result's".
        ReadOnlySpan<int> tested = [CarryBit, CarryBit, OverflowBit, OverflowBit, 0xFFFF, 0xFFFF, SignBits, SignBits];
        ReadOnlySpan<bool> wanted = [true, false, true, false, false, true, true, false];
        return (((_result | ((_overflow & SignBit) << 3)) & tested[condition]) != 0) == wanted[condition];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort Add(int x, int y)
    {
        var sum = _result = x + y;
        _overflow = (x ^ sum) & (y ^ sum);
        return (ushort)sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort Subtract(int x, int y)
    {
        var difference = _result = (x - y) & (CarryBit | 0xFFFF);
        _overflow = (x ^ y) & (x ^ difference);
        return (ushort)difference;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort Logic(int value)
    {
        (_result, _overflow) = ((ushort)value, 0);
        return (ushort)value;
    }
}
