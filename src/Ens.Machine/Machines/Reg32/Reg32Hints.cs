namespace Ens.Machine.Reg32;

/// <summary>What the machine tells a student who writes in another assembler's way.</summary>
internal static class Reg32Hints
{
    public static Conventions Conventions { get; } = new()
    {
        Equivalents = new Dictionary<Meaning, string>
        {
            [Meaning.Jump] = "JMP",
            [Meaning.IfZero] = "EQU r0, r1, r2 / JIF r0, label",
            [Meaning.IfNotZero] = "NEQ r0, r1, r2 / JIF r0, label",
            [Meaning.IfNegative] = "LST r0, r1, r2 / JIF r0, label",
            [Meaning.IfNotNegative] = "GEQ r0, r1, r2 / JIF r0, label",
            [Meaning.IfLess] = "LST r0, r1, r2 / JIF r0, label",
            [Meaning.IfLessOrEqual] = "LEQ r0, r1, r2 / JIF r0, label",
            [Meaning.IfGreater] = "GRT r0, r1, r2 / JIF r0, label",
            [Meaning.IfGreaterOrEqual] = "GEQ r0, r1, r2 / JIF r0, label",
            [Meaning.Call] = "CALL",
            [Meaning.Return] = "RET",
            [Meaning.Halt] = "END",
            [Meaning.Nothing] = "NOP",
            [Meaning.Move] = "MOV",
            [Meaning.Load] = "MOV r1, 5; GET r1, WORD [100]",
            [Meaning.Store] = "PUT r1, WORD [100]",
            [Meaning.Push] = "PUSH",
            [Meaning.Pop] = "POP",
            [Meaning.Compare] = "EQU r0, r1, r2 (NEQ, LST, LEQ, GRT, GEQ) / JIF r0, label",
            [Meaning.Increment] = "MOV r2, 1 / ADD r1, r1, r2",
            [Meaning.Decrement] = "MOV r2, 1 / SUB r1, r1, r2",
            [Meaning.Negate] = "MOV r2, 0 / SUB r1, r2, r1",
            [Meaning.Multiply] = "MUL",
            [Meaning.Divide] = "DIV",
            [Meaning.Remainder] = "MOD",
            [Meaning.ShiftLeft] = "ADD r1, r1, r1",
            [Meaning.ShiftRight] = "MOV r2, 2 / DIV r1, r1, r2",
            [Meaning.Read] = "ASK WORD r1",
            [Meaning.Write] = "SHOW WORD r1",
            [Meaning.Data] = "MOV r1, 5 / PUT r1, WORD [100]",
            [Meaning.EndOfSource] = "END",
        },
    };
}
