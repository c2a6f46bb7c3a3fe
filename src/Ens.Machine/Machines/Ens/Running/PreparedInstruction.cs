namespace Ens.Machine.EnsFamily;

/// <summary>One representation for every addressing mode: a register plus a constant, which is either the value or its address.</summary>
internal readonly record struct Access(ushort Offset, byte Base, bool InMemory)
{
    /// <summary>The base of an operand that has none: an extra register that always holds 0.</summary>
    public const byte NoBase = Register.Count;

    public bool IsConstant => Base == NoBase && !InMemory;

    public static Access Of(Operand operand, OperandUse use, int next)
    {
        var (offset, register, inMemory) = operand.Mode switch
        {
            Mode.Register => (0, operand.Value, false),
            Mode.Indirect => (0, operand.Value, true),
            Mode.Memory => (operand.Value, NoBase, use != OperandUse.Target),
            Mode.IndexedIx => (operand.Value, Register.Ix, true),
            Mode.IndexedIy => (operand.Value, Register.Iy, true),
            Mode.IndexedSp => (operand.Value, Register.Sp, true),
            Mode.Relative => (next + operand.Value, NoBase, false),
            _ => (operand.Value, (int)NoBase, false),
        };

        // Unless it is being written, PC is a constant: the address of the next instruction.
        return register == Register.Pc && (inMemory || use != OperandUse.Destination)
            ? new((ushort)next, NoBase, inMemory)
            : new((ushort)offset, (byte)register, inMemory);
    }

    /// <summary>Whether using it involves more than the register file and memory.</summary>
    public bool NeedsCare(OperandUse use) =>
        Base == Register.Sr || (use == OperandUse.Destination && !InMemory && Base is Register.Sp or Register.Pc);
}

/// <summary>A decoded instruction as the CPU runs it, in 16 bytes.</summary>
internal record struct PreparedInstruction(
    int Address, Access First, Access Second, ushort Next, Operation Operation, Operation Shortcut)
{
    /// <summary>The <see cref="Shortcut"/> of an instruction that the fast loop must leave alone.</summary>
    public const Operation NoShortcut = Operation.Halt;

    public static PreparedInstruction Nothing => new(-1, default, default, 0, Operation.Nop, NoShortcut);

    /// <summary>True when its last word is the last of memory.</summary>
    public readonly bool EndsMemory => Next == 0;

    public readonly bool CanRunFastAt(int pc) => Address == pc && Shortcut != NoShortcut;

    public static PreparedInstruction Of(Dialect dialect, Instruction instruction, int address)
    {
        var form = dialect.Forms[instruction.Opcode];
        var next = address + instruction.Size(dialect);
        var (first, second) = (Access.Of(instruction.First, form.First, next), Access.Of(instruction.Second, form.Second, next));
        var shortcut = form.Operation switch
        {
            _ when next == Word.Addresses || first.NeedsCare(form.First) => NoShortcut,
            Operation.Move when second is { Base: Register.Sp, InMemory: false } => Operation.MoveToSp,
            _ => second.NeedsCare(form.Second) ? NoShortcut : form.Operation,
        };
        return new(address, first, second, (ushort)next, form.Operation, shortcut);
    }
}
