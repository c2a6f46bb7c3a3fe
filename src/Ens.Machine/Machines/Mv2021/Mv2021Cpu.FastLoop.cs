using System.Runtime.CompilerServices;
using static Ens.Machine.Mv2021.Register;

namespace Ens.Machine.Mv2021;

internal sealed partial class Mv2021Cpu
{
    /// <summary>
    /// The fast loop, which calls nothing so that its locals stay in registers. It returns how many instructions it ran,
    /// and stops short at a breakpoint or before an instruction that it cannot run by itself. IP and CC are right only
    /// for its first instruction, so one that names them, or DS, runs alone.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int RunFast(ReadOnlySpan<PreparedInstruction> code, int budget, AddressSet breakpoints)
    {
        var (ip, left, result) = (Pc, budget, ResultBehind(_registers[Cc]));
        var second = ++_registers[Ip];
        while ((uint)ip < (uint)code.Length)
        {
            ref readonly var next = ref code[ip];
            ref var place = ref _registers[next.RegisterA];
            var a = place + next.ConstantA;
            var b = _registers[next.RegisterB] + next.ConstantB;
            if (next.Needs != Needs.Nothing)
            {
                if ((next.Needs & ~Needs.WriteCellA) != 0)
                {
                    if (((next.Needs & Needs.ReadCellA) != 0 && !TryLoad(ref a))
                        || ((next.Needs & Needs.ReadCellB) != 0 && !TryLoad(ref b))
                        || ((next.Needs & Needs.RunAlone) != 0 && left != budget))
                    {
                        break;
                    }

                    if ((next.Needs & Needs.RunAlone) != 0)
                    {
                        budget = left = 1;
                    }
                }

                if ((next.Needs & Needs.WriteCellA) != 0)
                {
                    place = ref Unsafe.As<uint, int>(ref _memory.OwnedCell(_registers[Ds] + a));
                    if (Unsafe.IsNullRef(ref place))
                    {
                        break;
                    }

                    a = place;
                }
            }

            ip++;
            switch (next.Operation)
            {
                case Operation.Mov: place = b; break;
                case Operation.Add: result = place = a + b; break;
                case Operation.Sub: result = place = a - b; break;
                case Operation.Mul: result = place = a * b; break;
                case Operation.Shl: result = place = (uint)b < 32 ? a << b : 0; break;
                case Operation.Shr: result = place = a >> (int)Math.Min((uint)b, 31); break;
                case Operation.And: result = place = a & b; break;
                case Operation.Or: result = place = a | b; break;
                case Operation.Xor: result = place = a ^ b; break;
                case Operation.Not: result = place = ~a; break;
                case Operation.Cmp: result = a - b; break;
                case Operation.Div when b != 0:
                    result = place = Quotient(a, b);
                    _registers[Ac] = a - ((int)result * b);
                    break;
                case Operation.Ldl: _registers[Ac] = (_registers[Ac] & ~0xFFFF) | (a & 0xFFFF); break;
                case Operation.Ldh: _registers[Ac] = (_registers[Ac] & 0xFFFF) | (a << 16); break;
                case Operation.Jmp:
                case Operation.Jz when Holds(Operation.Jz, result):
                case Operation.Jnz when Holds(Operation.Jnz, result):
                case Operation.Jn when Holds(Operation.Jn, result):
                case Operation.Jnp when Holds(Operation.Jnp, result):
                case Operation.Jp or Operation.Jnn when Holds(Operation.Jnn, result):
                    ip = a;
                    break;
                case Operation.Jz or Operation.Jnz or Operation.Jn or Operation.Jnp or Operation.Jp or Operation.Jnn: break;
                default:
                    ip--;
                    goto Leave;
            }

            if (--left == 0 || breakpoints.Contains(ip))
            {
                break;
            }
        }

        // IP is advanced by adding, which keeps a value that an instruction stored in it. CC changes only if flags were set.
    Leave:
        _registers[Ip] += ip - second;
        _registers[Cc] = result == (int)result ? FlagsOf((int)result) : _registers[Cc];
        return budget - left;
    }

    private static int FlagsOf(int result) => (result & Negative) | (result == 0 ? Zero : 0);

    /// <summary>Encodes CC as a result: negative for N, low half zero for Z. It exceeds 32 bits, unlike any real result.</summary>
    private static long ResultBehind(int cc) => (cc < 0 ? long.MinValue : 1L << 32) | ((cc & Zero) != 0 ? 0L : 1L);

    // JP tests only the sign, as JNN does, so it jumps on zero too.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(Operation jump, long result) =>
        jump == Operation.Jz ? (int)result == 0
        : jump == Operation.Jnz ? (int)result != 0
        : jump == Operation.Jn ? result < 0
        : jump == Operation.Jnp ? result < 0 || (int)result == 0
        : result >= 0;

    // In 32 bits, dividing the smallest number by -1 would throw.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Quotient(int a, int b) => b == -1 ? -a : a / b;

    /// <summary>Replaces an offset with the contents of its cell; false when that is past the end of memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryLoad(ref int operand)
    {
        var address = _registers[Ds] + operand;
        if ((uint)address >= Cells)
        {
            return false;
        }

        operand = (int)_memory[address];
        return true;
    }
}
