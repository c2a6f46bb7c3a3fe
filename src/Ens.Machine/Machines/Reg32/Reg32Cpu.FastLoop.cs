using System.Runtime.CompilerServices;

namespace Ens.Machine.Reg32;

internal sealed partial class Reg32Cpu
{
    /// <summary>
    /// Runs until the budget ends, a breakpoint is reached (the only case that returns true), the program runs out or an
    /// instruction needs <see cref="Step"/>, in which case nothing of that instruction has been done.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RunFast(int budget, AddressSet breakpoints)
    {
        var (code, ip, left) = (_code, _ip, budget);
        do
        {
            if ((uint)ip >= (uint)code.Length)
            {
                break;
            }

            ref readonly var next = ref code[ip];
            switch (next.Operation)
            {
                case Operation.Nop:
                    break;
                case Operation.MoveConstant:
                    R(next.I) = next.Value;
                    break;
                case Operation.MoveRegister:
                    R(next.I) = R(next.J);
                    break;
                case Operation.GetByteAt or Operation.GetByteVia when AddressOf(next) is var at && ByteMemory.Holds(at, 1):
                    R(next.I) = (sbyte)_memory.Read(at);
                    break;
                case Operation.GetWordAt or Operation.GetWordVia when AddressOf(next) is var at && ByteMemory.Holds(at, 4):
                    R(next.I) = (int)_memory.ReadWord(at);
                    break;
                case Operation.PutByteAt or Operation.PutByteVia when AddressOf(next) is var at && ByteMemory.Holds(at, 1):
                    _memory.Write(at, (uint)R(next.I));
                    break;
                case Operation.PutWordAt or Operation.PutWordVia when AddressOf(next) is var at && ByteMemory.Holds(at, 4):
                    _memory.WriteWord(at, (uint)R(next.I));
                    break;
                case Operation.Add:
                    R(next.I) = R(next.J) + R(next.K);
                    break;
                case Operation.Sub:
                    R(next.I) = R(next.J) - R(next.K);
                    break;
                case Operation.Mul:
                    R(next.I) = R(next.J) * R(next.K);
                    break;

                // In 64 bits, because .NET throws on the least integer divided by -1 and this machine wraps.
                case Operation.Div when R(next.K) != 0:
                    R(next.I) = (int)((long)R(next.J) / R(next.K));
                    break;
                case Operation.Mod when R(next.K) != 0:
                    R(next.I) = (int)((long)R(next.J) % R(next.K));
                    break;
                case Operation.Less:
                    R(next.I) = R(next.J) < R(next.K) ? 1 : 0;
                    break;
                case Operation.LessOrEqual:
                    R(next.I) = R(next.J) <= R(next.K) ? 1 : 0;
                    break;
                case Operation.Greater:
                    R(next.I) = R(next.J) > R(next.K) ? 1 : 0;
                    break;
                case Operation.GreaterOrEqual:
                    R(next.I) = R(next.J) >= R(next.K) ? 1 : 0;
                    break;
                case Operation.Equal:
                    R(next.I) = R(next.J) == R(next.K) ? 1 : 0;
                    break;
                case Operation.NotEqual:
                    R(next.I) = R(next.J) != R(next.K) ? 1 : 0;
                    break;
                case Operation.Jump:
                case Operation.JumpIf when R(next.I) != 0:
                    ip = next.Value;
                    continue;
                case Operation.JumpIf:
                    break;
                case Operation.Call when !_returns.IsFull:
                    _returns.Push(ip + 1);
                    Calls.Enter(ip, next.Value, _data.Depth - 1);
                    ip = next.Value;
                    continue;
                case Operation.Return when !_returns.IsEmpty:
                    Calls.Leave();
                    ip = _returns.Pop();
                    continue;
                case Operation.Push when !_data.IsFull:
                    _data.Push(R(next.I));
                    break;
                case Operation.Pop when !_data.IsEmpty:
                    R(next.I) = _data.Pop();
                    break;
                default:
                    goto Leave;
            }

            ip++;
        }
        while (--left > 0 && !breakpoints.Contains(ip));

    Leave:
        _ip = ip;
        Steps += budget - left;
        return left < budget && breakpoints.Contains(ip);
    }
}
