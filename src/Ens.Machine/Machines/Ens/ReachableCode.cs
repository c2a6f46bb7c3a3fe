namespace Ens.Machine.EnsFamily;

/// <summary>
/// Tells the two dialects' images apart. They number some opcodes and size some operands differently, so following the code
/// with the wrong dialect usually reaches a word that is no instruction.
/// </summary>
internal static class ReachableCode
{
    /// <summary>Whether every instruction that is reached from address 0, through direct branches and calls, is valid.</summary>
    public static bool IsValid(Dialect dialect, ProgramImage image)
    {
        var memory = new PagedMemory<ushort>(Word.Addresses);
        memory.Load(image);
        var seen = new bool[Word.Addresses];
        var pending = new Stack<int>([0]);
        while (pending.TryPop(out var address))
        {
            if (address > Word.Addresses - Instruction.LongestSize || seen[address])
            {
                continue;
            }

            seen[address] = true;
            if (Instruction.Decode(dialect, [memory[address], memory[address + 1], memory[address + 2]], out var instruction) is not null)
            {
                return false;
            }

            var (form, next) = (dialect.Forms[instruction.Opcode], address + instruction.Size(dialect));
            if (form.First == OperandUse.Target && instruction.First is { Mode: Mode.Memory or Mode.Relative } target)
            {
                pending.Push((ushort)(target.Mode == Mode.Relative ? next + target.Value : target.Value));
            }

            if (ContinuesAfter(form, instruction))
            {
                pending.Push(next);
            }
        }

        return true;
    }

    private static bool ContinuesAfter(InstructionForm form, Instruction instruction)
    {
        var pc = new Operand(Mode.Register, Register.Pc);
        var writesPc = (form.First == OperandUse.Destination && instruction.First == pc)
            || (form.Second == OperandUse.Destination && instruction.Second == pc);
        return !writesPc && form.Operation is not (Operation.Halt or Operation.Br or Operation.Ret);
    }
}
