using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Ens.Machine.Sapiens;

// The fast loop. It calls nothing, so the JIT keeps the machine's registers in the host's.
internal sealed partial class SapiensCpu
{
    // A bit above every operation's number, so that one switch selects both the operation and its mode.
    private const Operation Immediate = Operation.Hlt + 1;
    private const Operation Indirect = Immediate | Operation.Invalid;

    private static Operation[] DesktopCases => field ??= CasesOf(Edition.Desktop);

    private static Operation[] WebCases => field ??= CasesOf(Edition.Web);

    private static Operation[] CasesOf(Edition edition) => Array.ConvertAll(edition.Decodings, decoding => decoding.Mode switch
    {
        Mode.Indirect => Indirect,
        Mode.ImmediateByte => Immediate | decoding.Operation,
        _ => decoding.Operation,
    });

    /// <summary>Runs up to a rare instruction, a write to a shared page or another page of code. Returns how many it ran.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int RunFast(int budget, AddressSet breakpoints, ReadOnlySpan<Operation> cases)
    {
        // A length that the JIT can see costs neither a register nor a bounds check.
        cases = cases[..256];
        int pc = _pc, ac = _ac, result = _result, left = budget;
        var code = _memory.PageAround(pc, out var codeStart);
        var bytes = _memory[pc] | (ReadWord(pc + 1) << 8);
        while (true)
        {
            int operand = (ushort)(bytes >> 8);
            switch (cases[(byte)bytes])
            {
                // Reads the pointer, and repeats the switch with the direct form of the same instruction.
                case Indirect: bytes = (bytes & 0xFC) | (ReadWord(operand) << 8); continue;

                case Operation.Nop: pc++; break;
                case Operation.Lda: result = ac = _memory[operand]; pc += 3; break;
                case Operation.Add: result = ac = Carry(ac + _memory[operand]); pc += 3; break;
                case Operation.Adc: result = ac = Carry(ac + _memory[operand] + _carry); pc += 3; break;
                case Operation.Sub: result = ac = Carry(ac - _memory[operand]); pc += 3; break;
                case Operation.Sbc: result = ac = Carry(ac - _memory[operand] - _carry); pc += 3; break;
                case Operation.Or: result = ac |= _memory[operand]; pc += 3; break;
                case Operation.Xor: result = ac ^= _memory[operand]; pc += 3; break;
                case Operation.And: result = ac &= _memory[operand]; pc += 3; break;

                case Immediate | Operation.Lda: result = ac = (byte)operand; pc += 2; break;
                case Immediate | Operation.Add: result = ac = Carry(ac + (byte)operand); pc += 2; break;
                case Immediate | Operation.Adc: result = ac = Carry(ac + (byte)operand + _carry); pc += 2; break;
                case Immediate | Operation.Sub: result = ac = Carry(ac - (byte)operand); pc += 2; break;
                case Immediate | Operation.Sbc: result = ac = Carry(ac - (byte)operand - _carry); pc += 2; break;
                case Immediate | Operation.Or: result = ac |= (byte)operand; pc += 2; break;
                case Immediate | Operation.Xor: result = ac ^= (byte)operand; pc += 2; break;
                case Immediate | Operation.And: result = ac &= (byte)operand; pc += 2; break;

                case Operation.Not: result = ac ^= 0xFF; pc++; break;
                case Operation.Shl: result = ac = Carry(ac << 1); pc++; break;
                case Operation.Shr: result = ac = Carry((ac >> 1) | (ac << 8)); pc++; break;
                case Operation.Sra: result = ac = Carry((ac >> 1) | (ac & 0x80) | (ac << 8)); pc++; break;

                case Operation.Jmp: pc = operand; break;
                case Operation.Jn: pc = IsNegative(result) ? operand : pc + 3; break;
                case Operation.Jp: pc = IsNegative(result) || IsZero(result) ? pc + 3 : operand; break;
                case Operation.Jz: pc = IsZero(result) ? operand : pc + 3; break;
                case Operation.Jnz: pc = IsZero(result) ? pc + 3 : operand; break;
                case Operation.Jc: pc = _carry != 0 ? operand : pc + 3; break;
                case Operation.Jnc: pc = _carry != 0 ? pc + 3 : operand; break;

                case Operation.Sta when _memory.TryWrite(operand, (byte)ac): pc += 3; break;
                case Operation.Push when _memory.TryWrite((ushort)(_sp - 1), (byte)ac): _sp--; pc++; break;
                case Operation.Pop: result = ac = _memory[_sp++]; pc++; break;
                case Operation.Jsr when TryPushWord(pc + 3):
                    Calls.Enter(pc, operand, _sp);
                    pc = operand;
                    break;
                case Operation.Ret:
                    pc = ReadWord(_sp);
                    _sp += 2;
                    Calls.Leave();
                    break;

                default: goto Leave;
            }

            // The next instruction comes in one read, unless it is at the very end of its page.
            if (--left == 0 || (uint)(pc - codeStart) > (uint)(code.Length - sizeof(int)) || breakpoints.Contains(pc))
            {
                break;
            }

            bytes = BinaryPrimitives.ReadInt32LittleEndian(code.Slice(pc - codeStart, sizeof(int)));
        }

    Leave:
        (_pc, _ac, _result) = ((ushort)pc, (byte)ac, result);
        return budget - left;
    }

    private static bool IsNegative(int result) => result >= 0x80;

    private static bool IsZero(int result) => (byte)result == 0;

    /// <summary>Writes both bytes or neither, because one byte could overwrite the JSR that the slow path then runs again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryPushWord(int value)
    {
        var low = (ushort)(_sp - 2);
        if (Unsafe.IsNullRef(ref _memory.OwnedCell(low)) || !_memory.TryWrite((ushort)(low + 1), (byte)(value >> 8)))
        {
            return false;
        }

        return _memory.TryWrite(_sp = low, (byte)value);
    }

    /// <summary>Moves bit 8 to C: the carry of a sum, the borrow of a difference, or the bit that a shift pushed out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Carry(int value)
    {
        _carry = (value >> 8) & 1;
        return (byte)value;
    }
}
