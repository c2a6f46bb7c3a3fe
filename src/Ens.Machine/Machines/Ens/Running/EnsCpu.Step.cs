namespace Ens.Machine.EnsFamily;

internal sealed partial class EnsCpu
{
    // The jump and the stop that the current instruction has asked for, if any.
    private int? _jump;
    private StopReason? _stop;

    /// <summary>Runs one instruction of any kind; null when the run may go on.</summary>
    private StopReason? Step()
    {
        if (Fetch(out var instruction) is { } fault)
        {
            return Fail(fault, Pc);
        }

        (_jump, _stop) = (null, null);
        var sp = Sp;
        Perform(instruction);
        if (_stop is StopReason.Fault or StopReason.NeedsInput)
        {
            _registers[Register.Sp] = sp;
            return _stop;
        }

        Steps++;
        if (instruction.EndsMemory && _jump is null && !Halted)
        {
            return Fail(FaultKind.MemoryLimit, Pc, new("ens.ran-off-memory"));
        }

        _registers[Register.Pc] = _jump ?? instruction.Next;
        return _stop;
    }

    /// <summary>Decodes the instruction at PC unless it is known already; returns why it cannot run, if so.</summary>
    private FaultKind? Fetch(out PreparedInstruction prepared)
    {
        prepared = _cache.Slot(Pc);
        if (prepared.Address == Pc)
        {
            return null;
        }

        // ENS2001 faults as soon as PC would pass the last cell, so no instruction can use that cell.
        var room = (_dialect.Is2001 ? Word.Most : Word.Addresses) - Pc;
        ReadOnlySpan<ushort> words = [_memory[Pc], _memory[(ushort)(Pc + 1)], _memory[(ushort)(Pc + 2)]];
        if (room == 0)
        {
            return FaultKind.MemoryLimit;
        }

        if (Instruction.Decode(_dialect, words[..Math.Min(words.Length, room)], out var instruction) is { } fault)
        {
            return _dialect.Is2001 && fault != FaultKind.MemoryLimit ? FaultKind.InvalidInstruction : fault;
        }

        _cache.Add(prepared = PreparedInstruction.Of(_dialect, instruction, Pc));
        return null;
    }

    private void Perform(in PreparedInstruction instruction)
    {
        var (first, second) = (Read(instruction.First), Read(instruction.Second));
        switch (instruction.Operation)
        {
            case Operation.Halt:
                (_haltFlag, _stop) = (true, Halt());
                break;
            case Operation.Move:
                Write(instruction.Second, first, instruction.First.IsConstant);
                break;
            case Operation.Push when MayMoveStack(SpAfterPush):
                Push(first);
                break;
            case Operation.Pop when MayMoveStack(SpAfterPop):
                Write(instruction.First, Pop());
                break;
            case Operation.Div or Operation.Mod when second == 0:
                _stop = Fail(FaultKind.DivisionByZero, Pc);
                break;
            case >= Operation.Add and <= Operation.Mod:
                _registers[Register.A] = Keep(Calculate(instruction.Operation, first, second));
                break;
            case Operation.Inc or Operation.Dec or Operation.Neg:
                Replace(instruction.First, Calculate(instruction.Operation, first, second));
                break;
            case Operation.Cmp:
                Keep(AluOutcome.Subtract(first, second));
                break;
            case Operation.And or Operation.Or or Operation.Xor:
                _registers[Register.A] = Combine(instruction.Operation, first, second);
                break;
            case Operation.Not:
                Write(instruction.First, first ^ Word.Most);
                break;
            case >= Operation.Br and <= Operation.Bo when _outcome.Takes(instruction.Operation):
                _jump = first;
                break;
            case Operation.Call when MayMoveStack(SpAfterPush):
                Calls.Enter(Pc, first, SpAfterPush);
                Push(instruction.Next);
                _jump = first;
                break;
            case Operation.Ret when MayMoveStack(SpAfterPop):
                Calls.Leave();
                _jump = Pop();
                break;
            case >= Operation.InChar and <= Operation.InStr:
                ReadConsole(instruction.Operation, instruction.First);
                break;
            case >= Operation.WrChar:
                WriteConsole(instruction.Operation, instruction.First, first);
                break;
        }
    }

    private static AluOutcome Calculate(Operation operation, int first, int second) => operation switch
    {
        Operation.Add => AluOutcome.Add(first, second),
        Operation.Sub => AluOutcome.Subtract(first, second),
        Operation.Mul => AluOutcome.Multiply(first, second),
        Operation.Div => AluOutcome.Divide(first, second),
        Operation.Mod => AluOutcome.Remainder(first, second),
        Operation.Inc => AluOutcome.Add(first, 1),
        Operation.Dec => AluOutcome.Subtract(first, 1),
        _ => AluOutcome.Subtract(0, first),
    };

    private static int Combine(Operation operation, int first, int second) =>
        operation switch { Operation.And => first & second, Operation.Or => first | second, _ => first ^ second };

    /// <summary>The operand's value, or its address if it is in memory.</summary>
    private int Locate(Access access) => access.Base switch
    {
        Register.Sr => Status,
        Register.Pc => _cache.Slot(Pc).Next,
        _ => Sum(access),
    };

    private int Read(Access access) => access.InMemory ? _memory[Locate(access)] : Locate(access);

    private void Write(Access access, int value, bool isConstant = false)
    {
        if (access.InMemory)
        {
            Store(Locate(access), value);
            return;
        }

        switch (access.Base)
        {
            case Register.Sr:
                Status = value & ~HaltBit;
                break;
            case Register.Pc:
                _jump = value;
                break;
            case Register.Sp:
                if (value == Sp || MayMoveStack(value))
                {
                    SetStackPointer(value, isConstant);
                }

                break;
            default:
                _registers[access.Base] = value;
                break;
        }
    }

    /// <summary>Writes a result over its operand, then sets the flags unless the result went to SR itself.</summary>
    private void Replace(Access access, AluOutcome outcome)
    {
        Write(access, outcome.Result);
        if (Fault is null && access is not { Base: Register.Sr, InMemory: false })
        {
            _outcome = outcome;
        }
    }
}
