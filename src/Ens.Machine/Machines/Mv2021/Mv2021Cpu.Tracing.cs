using static Ens.Machine.Mv2021.Register;

namespace Ens.Machine.Mv2021;

internal sealed partial class Mv2021Cpu : ITraceable
{
    public string HaltInstruction => "STOP";

    // Part I of the machine has no stack.
    public int CallStackPosition => 0;

    public string FormatCell(int address) => FormattableString.Invariant($"[{address - _registers[Ds]}]");

    public Preview PreviewNext()
    {
        if (!IsInCode)
        {
            return new(Flow.Halt, Pc + 1);
        }

        var next = _code.Prepare(Pc, _memory);
        var flow = next.Operation switch
        {
            Operation.Stop => Flow.Halt,
            Operation.Jmp => Flow.Jump,
            >= Operation.Jz and <= Operation.Jnn => Flow.Branch,
            _ => Flow.Plain,
        };
        var readsInput = next is { Operation: Operation.Sys, ConstantA: ReadCall } && _registers[Cx] > 0;
        return new(flow, Pc + 1, DependsOnOutside: readsInput || next.Operation == Operation.Rnd);
    }

    public DataUse DataUseOfNext()
    {
        var next = IsInCode ? Instruction.Decode(_memory[Pc], out _) : new(Operation.Stop);
        var (a, b) = (LocationsOf(next.A), LocationsOf(next.B));
        return next.Operation switch
        {
            Operation.Mov => new(b, a),
            Operation.Swap => new([.. a, .. b], [.. a, .. b]),
            Operation.Cmp => new([.. a, .. b], [DataUse.Flags]),
            (>= Operation.Add and <= Operation.Xor) or Operation.Not => new([.. a, .. b], [.. a, DataUse.Flags]),
            >= Operation.Jz and <= Operation.Jnn => new([DataUse.Flags], []) { Target = Peek(next.A) ?? -1 },
            _ => DataUse.None,
        };
    }

    private Location[] LocationsOf(Operand operand) => operand.Type switch
    {
        OperandType.Register => [Location.Register(Array.IndexOf(Codes, operand.Value))],
        OperandType.Direct => [Location.Cell(_registers[Ds] + operand.Value)],
        _ => [],
    };
}
