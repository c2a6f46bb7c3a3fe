namespace Ens.Machine.Reg32;

/// <summary>One value for each way an instruction can be written, in the order of the table.</summary>
internal enum Operation : byte
{
    Nop, End, MoveConstant, MoveRegister,
    GetByteAt, GetWordAt, GetByteVia, GetWordVia, PutByteAt, PutWordAt, PutByteVia, PutWordVia,
    Add, Sub, Mul, Div, Mod, Less, LessOrEqual, Greater, GreaterOrEqual, Equal, NotEqual,
    Jump, JumpIf, Call, Return, Push, Pop, AskWord, AskByte, ShowWord, ShowByte,
}

/// <summary>
/// One way to write an instruction. Its pattern is the grammar: <c>ri</c>, <c>rj</c> and <c>rk</c> stand for registers,
/// <c>n</c> for an integer and <c>L</c> for a label, and every other part is written as it is.
/// </summary>
internal sealed class InstructionForm(Operation operation, string pattern, string symbol = "")
{
    private static readonly string[] _punctuation = [",", "[", "]"];

    public Operation Operation => operation;

    public string Pattern => pattern;

    /// <summary>The operator of an arithmetic or comparing instruction.</summary>
    public string Symbol => symbol;

    public string Mnemonic => Parts[0];

    public string[] Parts { get; } = _punctuation
        .Aggregate(pattern, (text, mark) => text.Replace(mark, $" {mark} ", StringComparison.Ordinal))
        .Split(' ', StringSplitOptions.RemoveEmptyEntries);
}

internal static class InstructionTable
{
    public static InstructionForm[] Forms { get; } =
    [
        new(Operation.Nop, "NOP"),
        new(Operation.End, "END"),
        new(Operation.MoveConstant, "MOV ri, n"),
        new(Operation.MoveRegister, "MOV ri, rj"),
        new(Operation.GetByteAt, "GET ri, BYTE [n]"),
        new(Operation.GetWordAt, "GET ri, WORD [n]"),
        new(Operation.GetByteVia, "GET ri, BYTE [rj]"),
        new(Operation.GetWordVia, "GET ri, WORD [rj]"),
        new(Operation.PutByteAt, "PUT ri, BYTE [n]"),
        new(Operation.PutWordAt, "PUT ri, WORD [n]"),
        new(Operation.PutByteVia, "PUT ri, BYTE [rj]"),
        new(Operation.PutWordVia, "PUT ri, WORD [rj]"),
        new(Operation.Add, "ADD ri, rj, rk", "+"),
        new(Operation.Sub, "SUB ri, rj, rk", "-"),
        new(Operation.Mul, "MUL ri, rj, rk", "*"),
        new(Operation.Div, "DIV ri, rj, rk", "/"),
        new(Operation.Mod, "MOD ri, rj, rk", "%"),
        new(Operation.Less, "LST ri, rj, rk", "<"),
        new(Operation.LessOrEqual, "LEQ ri, rj, rk", "<="),
        new(Operation.Greater, "GRT ri, rj, rk", ">"),
        new(Operation.GreaterOrEqual, "GEQ ri, rj, rk", ">="),
        new(Operation.Equal, "EQU ri, rj, rk", "=="),
        new(Operation.NotEqual, "NEQ ri, rj, rk", "!="),
        new(Operation.Jump, "JMP L"),
        new(Operation.JumpIf, "JIF ri, L"),
        new(Operation.Call, "CALL L"),
        new(Operation.Return, "RET"),
        new(Operation.Push, "PUSH ri"),
        new(Operation.Pop, "POP ri"),
        new(Operation.AskWord, "ASK WORD ri"),
        new(Operation.AskByte, "ASK BYTE ri"),
        new(Operation.ShowWord, "SHOW WORD ri"),
        new(Operation.ShowByte, "SHOW BYTE ri"),
    ];

    public static Dictionary<string, InstructionForm[]> ByMnemonic { get; } = Forms
        .GroupBy(form => form.Mnemonic)
        .ToDictionary(group => group.Key, group => group.ToArray(), StringComparer.OrdinalIgnoreCase);
}
