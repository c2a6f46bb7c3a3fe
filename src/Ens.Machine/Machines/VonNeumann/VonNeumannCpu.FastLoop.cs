using System.Runtime.CompilerServices;

namespace Ens.Machine.VonNeumann;

// The fast loop. It calls nothing, so the JIT keeps its state in the host's registers.
internal sealed partial class VonNeumannCpu
{
    /// <summary>
    /// Runs until it leaves its page, or meets a rare instruction, an address that may be a device's or a write to a
    /// shared page. Returns how many it ran.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int RunFast(int budget, AddressSet breakpoints, ReadOnlySpan<ushort> forbiddenBits)
    {
        // A length that the JIT can see costs neither a register nor a bounds check.
        forbiddenBits = forbiddenBits[..InstructionTable.OpcodeCount];
        int pc = _pc, left = budget;
        var code = _memory.PageAround(pc, out var codeStart);
        while ((uint)(pc - codeStart) < (uint)code.Length)
        {
            int word = code[pc - codeStart];
            if ((word & forbiddenBits[word >> 11]) != 0)
            {
                break;
            }

            ref var a = ref A(word);
            switch ((Opcode)(word >> 11))
            {
                case Opcode.Nop: break;
                case Opcode.Move: a = B(word); break;
                case Opcode.MoveLow: a = (ushort)((a & 0xFF00) | (byte)word); break;
                case Opcode.MoveHigh: a = (ushort)((word << 8) | (byte)a); break;
                case Opcode.Load when B(word) < _lowestDevice: a = _memory[B(word)]; break;
                case Opcode.Store when TryStore(a, B(word)): break;
                case Opcode.Push when TryPush(a): break;
                case Opcode.Pop when _registers[Sp] < _lowestDevice: a = _memory[_registers[Sp]++]; break;

                case Opcode.Add: a = _alu.Add(B(word), C(word)); break;
                case Opcode.Sub: a = _alu.Subtract(B(word), C(word)); break;
                case Opcode.Or: a = _alu.Logic(B(word) | C(word)); break;
                case Opcode.And: a = _alu.Logic(B(word) & C(word)); break;
                case Opcode.Xor: a = _alu.Logic(B(word) ^ C(word)); break;
                case Opcode.Compare: _alu.Subtract(a, B(word)); break;
                case Opcode.Not: a = _alu.Logic(~a); break;
                case Opcode.Inc: a = _alu.Add(a, 1); break;
                case Opcode.Dec: a = _alu.Add(a, 0xFFFF); break;
                case Opcode.Neg: a = _alu.Subtract(0, a); break;

                // PC moves on by one below, so these leave it one short of their target.
                case Opcode.Branch when !_alu.Holds((word >> 8) & 7): break;
                case Opcode.Branch when (sbyte)word != -1: pc += (sbyte)word; break;
                case Opcode.Jump when (sbyte)word != -1: pc += (sbyte)word; break;
                case Opcode.JumpRegister when a != pc: pc = a - 1; break;
                case Opcode.Call when TryPush(pc + 1):
                    Calls.Enter(pc, (ushort)(pc + 1 + (sbyte)word), _registers[Sp]);
                    pc += (sbyte)word;
                    break;
                case Opcode.CallRegister when TryPush(pc + 1): Calls.Enter(pc, a, _registers[Sp]); pc = a - 1; break;
                case Opcode.Ret when _registers[Sp] < _lowestDevice: Calls.Leave(); pc = _memory[_registers[Sp]++] - 1; break;

                default: goto Leave;
            }

            pc++;
            if (--left == 0 || pc == _end || breakpoints.Contains(pc))
            {
                break;
            }
        }

    Leave:
        _pc = (ushort)pc;
        return budget - left;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryStore(int address, int value) => address < _lowestDevice && _memory.TryWrite(address, (ushort)value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryPush(int value)
    {
        if (!TryStore((ushort)(_registers[Sp] - 1), value))
        {
            return false;
        }

        _registers[Sp]--;
        return true;
    }
}
