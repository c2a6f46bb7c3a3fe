using System.Runtime.CompilerServices;

namespace Ens.Machine.VonNeumann;

// The fast loop. It calls nothing, so the JIT keeps its state in the host's registers.
internal sealed partial class VonNeumannCpu
{
    /// <summary>
    /// Runs until it meets a rare instruction, an address that may be a device's or a write to a shared page,
    /// and returns how many it ran.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int Compute(int budget, AddressSet breakpoints)
    {
        var (memory, alu) = (_memory, _alu);
        int pc = _pc, left = budget;
        do
        {
            int word = memory[pc];
            if ((word & InstructionSet.ForbiddenBits[word >> 11]) != 0)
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
                case Opcode.Load when B(word) < _lowestDevice: a = memory[B(word)]; break;
                case Opcode.Store when TryStore(memory, a, B(word)): break;
                case Opcode.Push when TryPush(memory, a): break;
                case Opcode.Pop when _registers[Sp] < _lowestDevice: a = memory[_registers[Sp]++]; break;

                case Opcode.Add: a = alu.Add(B(word), C(word)); break;
                case Opcode.Sub: a = alu.Subtract(B(word), C(word)); break;
                case Opcode.Or: a = alu.Logic(B(word) | C(word)); break;
                case Opcode.And: a = alu.Logic(B(word) & C(word)); break;
                case Opcode.Xor: a = alu.Logic(B(word) ^ C(word)); break;
                case Opcode.Compare: alu.Subtract(a, B(word)); break;
                case Opcode.Not: a = alu.Logic(~a); break;
                case Opcode.Inc: a = alu.Add(a, 1); break;
                case Opcode.Dec: a = alu.Add(a, 0xFFFF); break;
                case Opcode.Neg: a = alu.Subtract(0, a); break;

                // PC moves on by one below, so these leave it one short of their target.
                case Opcode.Branch when !alu.Holds((word >> 8) & 7): break;
                case Opcode.Branch when (sbyte)word != -1: pc += (sbyte)word; break;
                case Opcode.Jump when (sbyte)word != -1: pc += (sbyte)word; break;
                case Opcode.JumpRegister when a != pc: pc = a - 1; break;
                case Opcode.Call when TryPush(memory, pc + 1): Calls.Enter(pc, (ushort)(pc + 1 + (sbyte)word)); pc += (sbyte)word; break;
                case Opcode.CallRegister when TryPush(memory, pc + 1): Calls.Enter(pc, a); pc = a - 1; break;
                case Opcode.Ret when _registers[Sp] < _lowestDevice: Calls.Leave(); pc = memory[_registers[Sp]++] - 1; break;

                default: goto Leave;
            }

            pc = (ushort)(pc + 1);
        }
        while (--left > 0 && pc != _end && !breakpoints.Contains(pc));

    Leave:
        (_pc, _alu) = ((ushort)pc, alu);
        return budget - left;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryStore(PagedMemory<ushort> memory, int address, int value)
    {
        ref var cell = ref memory.OwnedCell(address);
        if (address >= _lowestDevice || Unsafe.IsNullRef(ref cell))
        {
            return false;
        }

        cell = (ushort)value;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryPush(PagedMemory<ushort> memory, int value)
    {
        if (!TryStore(memory, (ushort)(_registers[Sp] - 1), value))
        {
            return false;
        }

        _registers[Sp]--;
        return true;
    }
}
