using static System.FormattableString;
using static Ens.Machine.Mv2021.Register;

namespace Ens.Machine.Mv2021;

internal sealed partial class Mv2021Cpu
{
    public override Func<Message> ExplainNext()
    {
        var next = IsInCode ? Instruction.Decode(_memory[Pc], out _) : new(Operation.Stop);
        var (a, b, cc) = (Peek(next.A) ?? 0, Peek(next.B) ?? 0, _registers[Cc]);
        var (first, second) = (Show(next.A, a), Show(next.B, b));
        Message Result(string formula) => new("explain.formula", Invariant(
            $"{Name(next.A)} = {formula} = {(next.A.Type == OperandType.Register ? _registers[next.A.Value] : Peek(next.A))}"));

        return () => next.Operation switch
        {
            Operation.Mov => new("explain.formula", $"{Name(next.A)} = {second}"),
            Operation.Add => Result($"{first} + {second}"),
            Operation.Sub => Result($"{first} - {second}"),
            Operation.Mul => Result($"{first} * {second}"),
            Operation.Shl => Result($"{first} << {second}"),
            Operation.Shr => Result($"{first} >> {second}"),
            Operation.And or Operation.Or or Operation.Xor => Result($"{first} {next.Row.Mnemonic} {second}"),
            Operation.Not => Result($"NOT {first}"),
            Operation.Div when b == 0 => new("fault.division-by-zero"),
            Operation.Div => new("mv2021.explain.divide", Name(next.A), first, second, Quotient(a, b), _registers[Ac]),
            Operation.Swap => new("mv2021.explain.swap", first, second),
            Operation.Cmp => new("explain.compare", first, second, ShowFlags(FlagsOf(a - b))),
            Operation.Jmp => new("explain.jump", first),
            >= Operation.Jz and <= Operation.Jnn when Holds(next.Operation, ResultBehind(cc)) =>
                new("explain.branch-taken", ShowFlags(cc), first),
            >= Operation.Jz and <= Operation.Jnn => new("explain.branch-not-taken", ShowFlags(cc)),
            Operation.Ldl => new("mv2021.explain.load-low", first, Invariant($"{_registers[Ac]} (%{_registers[Ac]:X8})")),
            Operation.Ldh => new("mv2021.explain.load-high", first, Invariant($"{_registers[Ac]} (%{_registers[Ac]:X8})")),
            Operation.Rnd => new("mv2021.explain.random", first, _registers[Ac]),
            Operation.Sys => ExplainCall(a),
            Operation.Stop => new("explain.halt"),
            _ => new("fault.invalid-instruction"),
        };
    }

    private static string Name(Operand operand) => operand.Format(fieldBits: 16, hexadecimal: false);

    private static string Show(Operand operand, int value) =>
        operand.Type == OperandType.Immediate ? Name(operand) : Invariant($"{Name(operand)} ({value})");

    private static string ShowFlags(int cc) => $"N = {(cc < 0 ? 1 : 0)}, Z = {cc & Zero}";

    private Message ExplainCall(int number)
    {
        const int Shown = 8;
        if (number is not (ReadCall or WriteCall))
        {
            return number == BreakpointCall ? new("mv2021.explain.breakpoint") : new("mv2021.unknown-call", number);
        }

        var (first, count) = (_registers[Dx], _registers[Cx]);
        if (count <= 0)
        {
            return new("explain.nothing");
        }

        var cells = count == 1 ? Invariant($"[{first}]") : Invariant($"[{first}]..[{(long)first + count - 1}]");
        var shown = Enumerable.Range(0, Math.Min(count, Shown)).Select(AddressOf).Where(address => (uint)address < Cells);
        var values = string.Join(", ", shown.Select(address => Invariant($"{(int)_memory[address]}"))) + (count > Shown ? ", …" : "");
        return number == ReadCall ? new("explain.read", cells, values) : new("explain.write", $"{cells} ({values})");
    }
}
