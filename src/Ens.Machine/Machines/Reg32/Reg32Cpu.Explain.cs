using static System.FormattableString;

namespace Ens.Machine.Reg32;

internal sealed partial class Reg32Cpu
{
    public override Func<Message> ExplainNext()
    {
        var next = HasInstruction ? _code[_ip] : default;
        var (name, i, j, k) = ($"R{next.I}", Show(next.I), Show(next.J), Show(next.K));
        var width = next.Form.Parts.Contains("BYTE") ? "BYTE" : "WORD";
        var cell = Invariant($"{width} [{AddressOf(next)}]");
        var (after, returnsTo) = (_ip + 1, _returns.Top);
        return () => next.Operation switch
        {
            Operation.Nop => new("explain.nothing"),
            Operation.End => new("explain.halt"),
            Operation.MoveConstant => Formula($"{name} = {next.Value}"),
            Operation.MoveRegister => Formula($"{name} = {j}"),
            <= Operation.GetWordVia => Formula($"{name} = {cell} ({R(next.I)})"),
            <= Operation.PutWordVia => Formula($"{cell} = {i}"),
            <= Operation.Mod => Formula($"{name} = {j} {next.Form.Symbol} {k} = {R(next.I)}"),
            <= Operation.NotEqual => Formula($"{name} = ({j} {next.Form.Symbol} {k}) = {R(next.I)}"),
            Operation.Jump => new("explain.jump", Target(next)),
            Operation.JumpIf when R(next.I) != 0 => new("explain.branch-taken", $"{i} != 0", Target(next)),
            Operation.JumpIf => new("explain.branch-not-taken", $"{name} = 0"),
            Operation.Call => new("explain.call", Target(next), after),
            Operation.Return => new("explain.return", returnsTo),
            Operation.Push => new("explain.push", i),
            Operation.Pop => new("explain.pop", name, R(next.I)),
            Operation.AskWord or Operation.AskByte => new("explain.read", name, R(next.I)),
            Operation.ShowByte when (char)(byte)R(next.I) is >= ' ' and <= '~' and var c => new("explain.write", $"{i}: '{c}'"),
            _ => new("explain.write", i),
        };
    }

    private static Message Formula(FormattableString text) => new("explain.formula", Invariant(text));

    private string Show(byte register) => Invariant($"R{register} ({R(register)})");

    private string Target(Instruction jump) => Invariant($"{Disassembler.LabelOf(_program, jump.Value)} ({jump.Value})");
}
