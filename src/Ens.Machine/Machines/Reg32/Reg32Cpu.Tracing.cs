namespace Ens.Machine.Reg32;

internal sealed partial class Reg32Cpu : ITraceable
{
    public string HaltInstruction => "END";

    public int CallStackPosition => _returns.Depth;

    public int DataStackPosition => _data.Depth;

    public Preview PreviewNext()
    {
        var operation = HasInstruction ? _code[_ip].Operation : Operation.Nop;
        var flow = operation switch
        {
            Operation.End => Flow.Halt,
            Operation.Jump => Flow.Jump,
            Operation.JumpIf => Flow.Branch,
            Operation.Call => Flow.Call,
            Operation.Return => Flow.Return,
            Operation.Push => Flow.Push,
            Operation.Pop => Flow.Pop,
            _ => Flow.Plain,
        };
        return new(flow, _ip + 1, DependsOnOutside: operation is Operation.AskWord or Operation.AskByte);
    }

    public DataUse DataUseOfNext()
    {
        var next = HasInstruction ? _code[_ip] : default;
        var (i, j, k) = (Location.Register(next.I), Location.Register(next.J), Location.Register(next.K));
        return next.Operation switch
        {
            Operation.MoveRegister => new([j], [i]),
            Operation.MoveConstant or Operation.Pop or (>= Operation.GetByteAt and <= Operation.GetWordVia) => new([], [i]),
            >= Operation.Add and <= Operation.Mod => new([j, k], [i]),
            >= Operation.Less and <= Operation.NotEqual => new([j, k], [i]) { IsIntermediate = true },
            Operation.JumpIf => new([i], []) { Target = next.Value },
            _ => DataUse.None,
        };
    }
}
