using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ens.Machine.EnsFamily;

/// <summary>
/// An arithmetic operation worked out twice without truncation, on signed and on unsigned operands. The five flags
/// follow from the pair, so the CPU keeps the last outcome and derives a flag only when something asks for it.
/// </summary>
internal readonly record struct AluOutcome(int Signed, int Unsigned)
{
    public int Result => (ushort)Signed;

    // Z is taken from one half and S from the other, so that a program can set both through SR.
    public bool Zero => (ushort)Unsigned == 0;

    public bool Carry => (uint)Unsigned > Word.Most;

    public bool Overflow => Signed != (short)Signed;

    public bool Parity => (BitOperations.PopCount((ushort)Signed) & 1) != 0;

    public bool Sign => (short)Signed < 0;

    /// <summary>The flags as the low five bits of SR.</summary>
    public int Bits => (Zero ? 1 : 0) | (Carry ? 2 : 0) | (Overflow ? 4 : 0) | (Parity ? 8 : 0) | (Sign ? 16 : 0);

    /// <summary>An outcome whose flags are the low five bits of <paramref name="bits"/>.</summary>
    public static AluOutcome FromBits(int bits)
    {
        var (zero, carry, overflow, parity, sign) = (bits & 1, (bits >> 1) & 1, (bits >> 2) & 1, (bits >> 3) & 1, (bits >> 4) & 1);
        return new((short)((sign << 15) | (sign ^ parity)) + (overflow << 16), (carry << 16) | (zero ^ 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AluOutcome Add(int a, int b) => new((short)a + (short)b, a + b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AluOutcome Subtract(int a, int b) => new((short)a - (short)b, a - b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AluOutcome Multiply(int a, int b) => new((short)a * (short)b, a * b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AluOutcome Divide(int a, int b) => WithoutCarry((short)a / (short)b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AluOutcome Remainder(int a, int b) => WithoutCarry((short)a % (short)b);

    /// <summary>Whether a branch instruction jumps after this outcome.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Takes(Operation branch) => branch switch
    {
        Operation.Bz => Zero,
        Operation.Bnz => !Zero,
        Operation.Bp => !Sign,
        Operation.Bnp => Sign || Zero,
        Operation.Bn => Sign,
        Operation.Bnn => !Sign || Zero,
        Operation.Bv => Overflow,
        Operation.Bnv => !Overflow,
        Operation.Bc => Carry,
        Operation.Bnc => !Carry,
        Operation.Be => !Parity,
        Operation.Bo => Parity,
        _ => true,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static AluOutcome WithoutCarry(int signed) => new(signed, (ushort)signed);
}
