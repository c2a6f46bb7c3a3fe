namespace Ens.Machine.Sapiens;

/// <summary>What the machine tells a student who writes in another assembler's way.</summary>
internal static class SapiensHints
{
    public static Conventions Conventions { get; } = new()
    {
        Equivalents = new Dictionary<Meaning, string>
        {
            [Meaning.Jump] = "JMP",
            [Meaning.IfZero] = "JZ",
            [Meaning.IfNotZero] = "JNZ",
            [Meaning.IfNegative] = "JN",
            [Meaning.IfNotNegative] = "JP label / JZ label",
            [Meaning.IfCarry] = "JC",
            [Meaning.IfNoCarry] = "JNC",
            [Meaning.IfLess] = "SUB b / JN label",
            [Meaning.IfLessOrEqual] = "SUB b / JN label / JZ label",
            [Meaning.IfGreater] = "SUB b / JP label",
            [Meaning.IfGreaterOrEqual] = "SUB b / JP label / JZ label",
            [Meaning.IfRegister] = "OR #0 / JNZ label",
            [Meaning.Call] = "JSR",
            [Meaning.Return] = "RET",
            [Meaning.Halt] = "HLT",
            [Meaning.Nothing] = "NOP",
            [Meaning.Move] = "LDA a / STA b",
            [Meaning.Load] = "LDA",
            [Meaning.Store] = "STA",
            [Meaning.Push] = "PUSH",
            [Meaning.Pop] = "POP",
            [Meaning.Compare] = "LDA a / SUB b",
            [Meaning.Increment] = "ADD #1",
            [Meaning.Decrement] = "SUB #1",
            [Meaning.Negate] = "NOT / ADD #1",
            [Meaning.Not] = "NOT",
            [Meaning.Or] = "OR",
            [Meaning.Xor] = "XOR",
            [Meaning.Multiply] = "LDA #33 / TRAP factors",
            [Meaning.Divide] = "LDA #31 / TRAP operands",
            [Meaning.Remainder] = "LDA #31 / TRAP operands",
            [Meaning.ShiftLeft] = "SHL",
            [Meaning.ShiftRight] = "SHR; SRA",
            [Meaning.Read] = "IN 0",
            [Meaning.Write] = "OUT 0",
            [Meaning.Origin] = "ORG",
            [Meaning.Data] = "DB 5; DW 500",
            [Meaning.Text] = "STRZ \"abc\"",
            [Meaning.Reserve] = "DS",
            [Meaning.EndOfSource] = "END",
        },
        Hexadecimal = SuffixedNumber.Hexadecimal,
        HasCharacters = true,
        MarksImmediates = true,
        OwnAdvice = ShiftWithCount,
    };

    private static Advice? ShiftWithCount(Mistake mistake) =>
        InstructionTable.ByMnemonic.GetValueOrDefault(mistake.Word.Value) is { IsShift: true } shift
        && mistake is { Code: "wrong-operands", Operands.Value: ['#' or (>= '0' and <= '9'), ..] }
        && !mistake.Assembly.Accepts($"{shift.Mnemonic} #1")
            ? new(new("sapiens.hint.shift-count", shift.Mnemonic))
            : null;
}
