using System.Runtime.CompilerServices;
using static Ens.Machine.Mv2021.Register;

namespace Ens.Machine.Mv2021;

internal sealed partial class Mv2021Cpu
{
    /// <summary>The hot loop. It returns null, having changed nothing more, before an instruction that needs <see cref="Service"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private StopReason? Compute(int budget, AddressSet breakpoints)
    {
        var (ip, ds, left) = (Pc, _registers[Ds], budget);
        var cache = _cache.AsSpan(0, CacheSize);
        do
        {
            ref var entry = ref cache[ip & (CacheSize - 1)];
            if (entry.Word != _memory[ip])
            {
                Refresh(ref entry, ip);
            }

            ref readonly var next = ref entry.Instruction;
            _registers[Ip] = ip + 1;
            if (!TryRead(next.A, ds, out var a) || !TryRead(next.B, ds, out var b))
            {
                return Leave(ip, budget - left, null);
            }

            switch (next.Operation)
            {
                case Operation.Mov: Store(next.A, ds, b); break;
                case Operation.Add: StoreResult(next.A, ds, a + b); break;
                case Operation.Sub: StoreResult(next.A, ds, a - b); break;
                case Operation.Mul: StoreResult(next.A, ds, a * b); break;
                case Operation.Shl: StoreResult(next.A, ds, (uint)b < 32 ? a << b : 0); break;
                case Operation.Shr: StoreResult(next.A, ds, a >> (int)Math.Min((uint)b, 31)); break;
                case Operation.And: StoreResult(next.A, ds, a & b); break;
                case Operation.Or: StoreResult(next.A, ds, a | b); break;
                case Operation.Xor: StoreResult(next.A, ds, a ^ b); break;
                case Operation.Not: StoreResult(next.A, ds, ~a); break;
                case Operation.Cmp: _registers[Cc] = FlagsOf(a - b); break;
                case Operation.Ldl: _registers[Ac] = (_registers[Ac] & ~0xFFFF) | (a & 0xFFFF); break;
                case Operation.Ldh: _registers[Ac] = (_registers[Ac] & 0xFFFF) | (a << 16); break;
                case Operation.Jmp: _registers[Ip] = a; break;
                case Operation.Jz: JumpIf(Operation.Jz, a); break;
                case Operation.Jnz: JumpIf(Operation.Jnz, a); break;
                case Operation.Jn: JumpIf(Operation.Jn, a); break;
                case Operation.Jnp: JumpIf(Operation.Jnp, a); break;
                case Operation.Jp or Operation.Jnn: JumpIf(Operation.Jnn, a); break;
                case Operation.Swap:
                    Store(next.A, ds, b);
                    Store(next.B, ds, a);
                    break;
                case Operation.Div when b != 0:
                    // The one quotient that overflows would throw in 32 bits.
                    (a, b) = b == -1 ? (-a, 0) : Math.DivRem(a, b);
                    StoreResult(next.A, ds, a);
                    _registers[Ac] = b;
                    break;
                default:
                    return Leave(ip, budget - left, null);
            }

            (ip, ds) = (_registers[Ip], _registers[Ds]);
            left--;
            if (breakpoints.Contains(ip))
            {
                return Leave(ip, budget - left, StopReason.Breakpoint);
            }
        }
        while (left > 0 && IsInCode(ip, ds));

        return Leave(ip, budget - left, StopReason.Budget);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FlagsOf(int result) => (result & Negative) | (result == 0 ? Zero : 0);

    // JP tests only the sign, as JNN does, so it jumps on zero too.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(Operation jump, int cc) =>
        jump == Operation.Jz ? (cc & Zero) != 0
        : jump == Operation.Jnz ? (cc & Zero) == 0
        : jump == Operation.Jn ? cc < 0
        : jump == Operation.Jnp ? (cc & (Negative | Zero)) != 0
        : cc >= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void JumpIf(Operation jump, int target)
    {
        if (Holds(jump, _registers[Cc]))
        {
            _registers[Ip] = target;
        }
    }

    /// <summary>False when the operand is a cell past the end of memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryRead(Operand operand, int ds, out int value)
    {
        value = operand.Value;
        if (operand.Type == OperandType.Register)
        {
            value = _registers[value & (Count - 1)];
        }
        else if (operand.Type == OperandType.Direct)
        {
            if ((uint)(ds + value) >= Cells)
            {
                return false;
            }

            value = (int)_memory[ds + value];
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(Operand place, int ds, int value)
    {
        if (place.Type == OperandType.Register)
        {
            _registers[place.Value & (Count - 1)] = value;
        }
        else
        {
            _memory[ds + place.Value] = (uint)value;
        }
    }

    /// <summary>The flags come last, so they win when the place is CC itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StoreResult(Operand place, int ds, int result)
    {
        Store(place, ds, result);
        _registers[Cc] = FlagsOf(result);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Refresh(ref DecodedWord entry, int ip) => entry = new(_memory[ip]);

    private StopReason? Leave(int ip, int completed, StopReason? reason)
    {
        (_registers[Ip], Steps) = (ip, Steps + completed);
        return reason;
    }
}
