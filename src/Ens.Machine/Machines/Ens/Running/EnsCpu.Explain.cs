namespace Ens.Machine.EnsFamily;

internal sealed partial class EnsCpu
{
    private const int LongestQuotedText = 40;

    public override Func<Message> ExplainNext()
    {
        if (Fetch(out var instruction) is not null)
        {
            return () => new("explain.nothing");
        }

        var (operation, operand) = (instruction.Operation, instruction.First);
        var (first, second, value) = (Show(operand), Show(instruction.Second), Read(operand));
        Message? known = operation switch
        {
            Operation.Nop => new("explain.nothing"),
            Operation.Halt => new("explain.halt"),
            Operation.Move => Formula($"{NameOf(instruction.Second)} = {first}"),
            Operation.Push => new("explain.push", first),
            Operation.Pop => new("explain.pop", NameOf(AfterPop(operand)), Word.Signed((int)PeekStack(0).Value)),
            Operation.Inc => Update($"{first} + 1"),
            Operation.Dec => Update($"{first} - 1"),
            Operation.Neg => Update($"-{first}"),
            Operation.Not => Formula($"{NameOf(operand)} = NOT {first} = {Word.Signed(~value)}"),
            Operation.Br => new("explain.jump", value),
            >= Operation.Bz and <= Operation.Bo when _outcome.Takes(operation) => new("explain.branch-taken", Tested(operation), value),
            >= Operation.Bz and <= Operation.Bo => new("explain.branch-not-taken", Tested(operation)),
            Operation.Call => new("explain.call", value, instruction.Next),
            Operation.Ret => new("explain.return", PeekStack(0).Value),
            Operation.WrChar => new("explain.write", $"{first}: '{Printable(value)}'"),
            Operation.WrInt => new("explain.write", first),
            Operation.WrStr => new("explain.write", TextAt(Locate(operand))),
            _ => null,
        };
        var (name, location) = (NameOf(operand), Locate(operand));
        return () => known ?? operation switch
        {
            Operation.Cmp => new("explain.compare", first, second, ShowFlags("ZCVPS")),
            Operation.InStr => new("explain.read", name, TextAt(location)),
            Operation.InChar or Operation.InInt =>
                new("explain.read", name, Word.Signed(operand.InMemory ? _memory[location] : (int)GetRegister(operand.Base))),
            _ => Formula($"A = {first} {SymbolOf(operation)} {second} = {Word.Signed(_registers[Register.A])}"),
        };

        Message Update(string formula) =>
            Formula($"{NameOf(operand)} = {formula} = {Word.Signed(Calculate(operation, value, 0).Result)}");
    }

    private static Message Formula(string text) => new("explain.formula", text);

    private static string SymbolOf(Operation operation) => operation switch
    {
        Operation.Add => "+",
        Operation.Sub => "-",
        Operation.Mul => "*",
        Operation.Div => "/",
        _ => InstructionTable.Forms[(int)operation].Mnemonic,
    };

    private static string Printable(int word) => (char)(byte)word switch
    {
        '\n' => "\\n",
        '\t' => "\\t",
        var c when char.IsControl(c) => "·",
        var c => c.ToString(),
    };

    /// <summary>POP moves SP before it works out its destination.</summary>
    private Access AfterPop(Access access) =>
        access is { Base: Register.Sp, InMemory: true } ? access with { Offset = (ushort)(access.Offset - _growth) } : access;

    private string NameOf(Access access) =>
        access.InMemory ? $"[{Word.Decimal(Locate(access))}]"
        : access.IsConstant ? Word.Signed(access.Offset)
        : Register.Names[access.Base];

    private string Show(Access access) => access.IsConstant ? NameOf(access) : $"{NameOf(access)} ({Word.Signed(Read(access))})";

    private string Tested(Operation branch) => ShowFlags(branch switch
    {
        Operation.Bz or Operation.Bnz => "Z",
        Operation.Bp or Operation.Bn => "S",
        Operation.Bnp or Operation.Bnn => "SZ",
        Operation.Bv or Operation.Bnv => "V",
        Operation.Bc or Operation.Bnc => "C",
        _ => "P",
    });

    private string ShowFlags(string names) =>
        string.Join(", ", names.Select(name => $"{name} = {(GetFlag("ZCVPS".IndexOf(name, StringComparison.Ordinal)) ? '1' : '0')}"));

    private string TextAt(int start)
    {
        int[] words = [.. Enumerable.Range(start, Math.Min(LongestQuotedText + 1, Word.Addresses - start))
            .Select(address => (int)_memory[address])
            .TakeWhile(word => word != 0)];
        return $"\"{string.Concat(words.Take(LongestQuotedText).Select(Printable))}{(words.Length > LongestQuotedText ? "…" : "")}\"";
    }
}
