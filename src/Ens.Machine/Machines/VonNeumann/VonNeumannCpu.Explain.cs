using static Ens.Machine.SuffixedNumber;

namespace Ens.Machine.VonNeumann;

// One line about each step. Locals hold what was there before it; fields, read when the line is asked for, what it left.
internal sealed partial class VonNeumannCpu
{
    // Only compared across one step, so it is not saved.
    private (int Count, int Vector) _lastInterrupt;

    public override Func<Message> ExplainNext()
    {
        var (word, address, interrupts) = (_memory[_pc], _pc, _lastInterrupt.Count);
        var explain = Explain(word);
        string Instruction() => Disassembler.Read(word, address, hexadecimal: true)?.Split(" ;")[0] ?? "";
        return () => _lastInterrupt.Count == interrupts
            ? explain()
            : new("vonneumann.explain.interrupted", Instruction(), _lastInterrupt.Vector, Word(_pc));
    }

    private static Message Formula(string text) => new("explain.formula", text);

    private Func<Message> Explain(int word)
    {
        var first = (word >> 8) & 7;
        string Operand(int index) => $"R{index} ({_registers[index]})";
        var (target, a, b, c) = ($"R{first}", Operand(first), Operand((word >> 5) & 7), Operand((word >> 2) & 7));
        var (pointer, source) = (Word(_registers[first]), Word(B(word)));
        var (next, relative) = (Word((ushort)(_pc + 1)), Word((ushort)(_pc + 1 + (sbyte)word)));
        var flag = $"{"COZS"[first / 2]} = {(_alu.Holds(first & 6) ? 1 : 0)}";
        var taken = _alu.Holds(first);

        Func<Message> Result(string formula) => () => Formula($"{target} = {formula} = {_registers[first]}");
        Func<Message> Half(string code) => () => new(code, target, Byte(word & 0xFF), Word(_registers[first]));

        return (Opcode)(word >> 11) switch
        {
            Opcode.Move => () => Formula($"{target} = {b}"),
            Opcode.Load => Result($"[{source}]"),
            Opcode.Store => () => Formula($"[{pointer}] = {b}"),
            Opcode.MoveLow => Half("vonneumann.explain.low-byte"),
            Opcode.MoveHigh => Half("vonneumann.explain.high-byte"),
            Opcode.Push => () => new("explain.push", a),
            Opcode.Pop => () => new("explain.pop", target, _registers[first]),
            Opcode.Add => Result($"{b} + {c}"),
            Opcode.Sub => Result($"{b} - {c}"),
            Opcode.Or => Result($"{b} OR {c}"),
            Opcode.And => Result($"{b} AND {c}"),
            Opcode.Xor => Result($"{b} XOR {c}"),
            Opcode.Compare => () => new("explain.compare", a, b, DescribeFlags("ZCOS")),
            Opcode.Not => Result($"NOT {a}"),
            Opcode.Inc => Result($"{a} + 1"),
            Opcode.Dec => Result($"{a} - 1"),
            Opcode.Neg => Result($"-{a}"),
            Opcode.Cli => () => new("vonneumann.explain.interrupts-off"),
            Opcode.Sti => () => new("vonneumann.explain.interrupts-on"),
            Opcode.Int => () => new("vonneumann.explain.int", word & 0xFF, Word(_pc), next),
            Opcode.Iret => () => new("vonneumann.explain.iret", Word(_pc), DescribeFlags("ZCOSI")),
            Opcode.Jump when (sbyte)word == -1 => () => new(Halted ? "explain.halt" : "vonneumann.explain.idle"),
            Opcode.Jump or Opcode.JumpRegister => () => new("explain.jump", Word(_pc)),
            Opcode.Call or Opcode.CallRegister => () => new("explain.call", Word(_pc), next),
            Opcode.Ret => () => new("explain.return", Word(_pc)),
            Opcode.Branch => () => taken ? new("explain.branch-taken", flag, relative) : new("explain.branch-not-taken", flag),
            _ => () => new("explain.nothing"),
        };
    }

    private string DescribeFlags(string names) =>
        string.Join(", ", names.Select((name, index) => $"{name} = {(GetFlag(index) ? 1 : 0)}"));
}
