namespace Ens.Machine.EnsFamily;

internal sealed partial class EnsCpu : ITraceable
{
    public string HaltInstruction => "HALT";

    public int CallStackPosition => Sp * _growth;

    public Preview PreviewNext()
    {
        if (Fetch(out var instruction) is not null)
        {
            return new(Flow.Plain, Pc + 1);
        }

        var flow = instruction.Operation switch
        {
            Operation.Halt => Flow.Halt,
            Operation.Br => Flow.Jump,
            Operation.Move when instruction.Second is { Base: Register.Pc, InMemory: false } => Flow.Jump,
            >= Operation.Bz and <= Operation.Bo => Flow.Branch,
            Operation.Call => Flow.Call,
            Operation.Ret => Flow.Return,
            Operation.Push => Flow.Push,
            Operation.Pop => Flow.Pop,
            _ => Flow.Plain,
        };
        return new(flow, instruction.Next, DependsOnOutside: instruction.Operation is >= Operation.InChar and <= Operation.InStr)
        {
            HasFixedTarget = instruction.First.IsConstant,
        };
    }

    public DataUse DataUseOfNext()
    {
        if (Fetch(out var instruction) is not null)
        {
            return DataUse.None;
        }

        var (first, second) = (LocationsOf(instruction.First), LocationsOf(instruction.Second));
        var accumulator = Location.Register(Register.A);
        return instruction.Operation switch
        {
            Operation.Move => new(first, second) { IsIntermediate = instruction.First.InMemory },
            Operation.Pop => new([], first),
            >= Operation.Add and <= Operation.Mod => new([.. first, .. second], [accumulator, DataUse.Flags]) { IsIntermediate = true },
            >= Operation.And and <= Operation.Xor => new([.. first, .. second], [accumulator]) { IsIntermediate = true },
            Operation.Inc or Operation.Dec or Operation.Neg => new(first, [.. first, DataUse.Flags]),
            Operation.Not => new(first, first),
            Operation.Cmp => new([.. first, .. second], [DataUse.Flags]),
            >= Operation.Bz and <= Operation.Bo => new([DataUse.Flags], []) { Target = Read(instruction.First) },
            _ => DataUse.None,
        };
    }

    private Location[] LocationsOf(Access access) =>
        access.InMemory ? [Location.Cell(Locate(access))]
        : access.IsConstant ? []
        : [Location.Register(access.Base)];
}
