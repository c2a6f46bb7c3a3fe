using System.Runtime.CompilerServices;

namespace Ens.Machine.EnsFamily;

internal sealed partial class EnsCpu
{
    /// <summary>
    /// Runs until the budget ends, a breakpoint is reached (the only case that returns true) or an instruction needs
    /// <see cref="Step"/>, in which case nothing of that instruction has been done.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RunFast(int budget, AddressSet breakpoints)
    {
        var (pc, left) = (Pc, budget);
        do
        {
            ref var instruction = ref _cache.Slot(pc);
            if (instruction.Address != pc)
            {
                break;
            }

            switch (instruction.Shortcut)
            {
                case Operation.Nop:
                    pc++;
                    continue;
                case Operation.Move:
                    Put(instruction.Second, Get(instruction.First));
                    break;
                case Operation.MoveToSp when Get(instruction.First) is var sp && !_guarded.Contains(sp):
                    SetStackPointer(sp, instruction.First.IsConstant);
                    break;
                case Operation.Push when !_guarded.Contains(SpAfterPush):
                    Push(Get(instruction.First));
                    break;
                case Operation.Pop when !_guarded.Contains(SpAfterPop):
                    Put(instruction.First, Pop());
                    break;
                case Operation.Add:
                    _registers[Register.A] = Keep(AluOutcome.Add(Get(instruction.First), Get(instruction.Second)));
                    break;
                case Operation.Sub:
                    _registers[Register.A] = Keep(AluOutcome.Subtract(Get(instruction.First), Get(instruction.Second)));
                    break;
                case Operation.Mul:
                    _registers[Register.A] = Keep(AluOutcome.Multiply(Get(instruction.First), Get(instruction.Second)));
                    break;
                case Operation.Div when Get(instruction.Second) is not 0 and var divisor:
                    _registers[Register.A] = Keep(AluOutcome.Divide(Get(instruction.First), divisor));
                    break;
                case Operation.Mod when Get(instruction.Second) is not 0 and var divisor:
                    _registers[Register.A] = Keep(AluOutcome.Remainder(Get(instruction.First), divisor));
                    break;
                case Operation.Inc:
                    Put(instruction.First, Keep(AluOutcome.Add(Get(instruction.First), 1)));
                    break;
                case Operation.Dec:
                    Put(instruction.First, Keep(AluOutcome.Subtract(Get(instruction.First), 1)));
                    break;
                case Operation.Neg:
                    Put(instruction.First, Keep(AluOutcome.Subtract(0, Get(instruction.First))));
                    break;
                case Operation.Cmp:
                    Keep(AluOutcome.Subtract(Get(instruction.First), Get(instruction.Second)));
                    break;
                case Operation.And:
                    _registers[Register.A] = Get(instruction.First) & Get(instruction.Second);
                    break;
                case Operation.Or:
                    _registers[Register.A] = Get(instruction.First) | Get(instruction.Second);
                    break;
                case Operation.Xor:
                    _registers[Register.A] = Get(instruction.First) ^ Get(instruction.Second);
                    break;
                case Operation.Not:
                    Put(instruction.First, Get(instruction.First) ^ Word.Most);
                    break;
                case Operation.Br:
                case Operation.Bz when _outcome.Zero:
                case Operation.Bnz when !_outcome.Zero:
                    pc = Target(instruction.First);
                    continue;
                case Operation.Bz or Operation.Bnz:
                    break;
                case Operation.Bp or Operation.Bnp or Operation.Bn or Operation.Bnn or Operation.Bv or Operation.Bnv:
                case Operation.Bc or Operation.Bnc or Operation.Be or Operation.Bo:
                    pc = _outcome.Takes(instruction.Shortcut) ? Target(instruction.First) : pc + 2;
                    continue;
                case Operation.Call when !_guarded.Contains(SpAfterPush):
                    var routine = Target(instruction.First);
                    Calls.Enter(pc, routine, SpAfterPush);
                    Push(instruction.Next);
                    pc = routine;
                    continue;
                case Operation.Ret when !_guarded.Contains(SpAfterPop):
                    Calls.Leave();
                    pc = Pop();
                    continue;
                default:
                    goto Leave;
            }

            // The host CPU predicts this branch. Assigning instruction.Next would make the next fetch wait for that load.
            pc += 2;
            if (instruction.Next != pc)
            {
                pc++;
            }
        }
        while (--left > 0 && !breakpoints.Contains(pc));

    Leave:
        _registers[Register.Pc] = pc;
        Steps += budget - left;
        return left < budget && breakpoints.Contains(pc);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Keep(AluOutcome outcome) => (_outcome = outcome).Result;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Sum(in Access access) => (ushort)(_registers[access.Base] + access.Offset);

    /// <summary>Reads an operand that does not involve SR.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Get(in Access access)
    {
        var sum = Sum(access);
        return access.InMemory ? _memory[sum] : sum;
    }

    /// <summary>Reads a branch's operand, which is a constant unless it is in memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Target(in Access access) => access.InMemory ? _memory[Sum(access)] : access.Offset;

    /// <summary>Writes an operand that is not SR, SP or PC.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(in Access access, int value)
    {
        if (access.InMemory)
        {
            Store(Sum(access), value);
        }
        else
        {
            _registers[access.Base] = value;
        }
    }
}
