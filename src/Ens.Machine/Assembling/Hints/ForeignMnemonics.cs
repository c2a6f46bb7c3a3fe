namespace Ens.Machine;

/// <summary>What an instruction or directive does, whatever its name. Those from Jump to Call take a label.</summary>
internal enum Meaning
{
    Jump, IfZero, IfNotZero, IfNegative, IfNotNegative, IfCarry, IfNoCarry, IfOverflow, IfNoOverflow,
    IfLess, IfLessOrEqual, IfGreater, IfGreaterOrEqual, IfRegister, Call,
    Return, Halt, Nothing, Move, Load, Store, Swap, Push, Pop, Compare,
    Increment, Decrement, Negate, Not, And, Or, Xor, Multiply, Divide, Remainder, ShiftLeft, ShiftRight, Read, Write,
    Origin, Data, Text, Reserve, DataSection, CodeSection, Procedure, EndOfProcedure, EndOfSource,
}

/// <summary>The names that our machines and the common real processors give to the same things.</summary>
internal static class ForeignMnemonics
{
    private static readonly (Meaning Meaning, string Names)[] _table =
    [
        (Meaning.Jump, "JMP BR BRA B J JUMP GOTO"),
        (Meaning.IfZero, "JZ JE JEQ BZ BEQ BEQZ BRZ"),
        (Meaning.IfNotZero, "JNZ JNE BNZ BNE BNEZ BRNZ"),
        (Meaning.IfNegative, "JN JS JM BN BMI BRS BRN"),
        (Meaning.IfNotNegative, "JNN JNS BNN BPL BRNS"),
        (Meaning.IfCarry, "JC BC BCS BRC"),
        (Meaning.IfNoCarry, "JNC BNC BCC BRNC"),
        (Meaning.IfOverflow, "JO JV BV BVS BRO"),
        (Meaning.IfNoOverflow, "JNO JNV BNV BVC BRNO"),
        (Meaning.IfLess, "JL JLT JB BLT"),
        (Meaning.IfLessOrEqual, "JLE JBE JNP BLE BNP"),
        (Meaning.IfGreater, "JG JGT JA JP BGT BP BRP"),
        (Meaning.IfGreaterOrEqual, "JGE JAE BGE"),
        (Meaning.IfRegister, "JIF"),
        (Meaning.Call, "CALL JSR JAL BSR BL GOSUB"),
        (Meaning.Return, "RET RTS RETURN RETN"),
        (Meaning.Halt, "HALT HLT STOP EXIT"),
        (Meaning.Nothing, "NOP NOOP"),
        (Meaning.Move, "MOV MOVE"),
        (Meaning.Load, "LDA LD LDI LDR LI LW LOAD GET MOVL MOVH"),
        (Meaning.Store, "STA ST STO SW STORE PUT"),
        (Meaning.Swap, "SWAP XCHG"),
        (Meaning.Push, "PUSH PHA PSH"),
        (Meaning.Pop, "POP PLA PULL"),
        (Meaning.Compare, "CMP COMP CP CPI"),
        (Meaning.Increment, "INC INR"),
        (Meaning.Decrement, "DEC DCR"),
        (Meaning.Negate, "NEG"),
        (Meaning.Not, "NOT CPL CMA"),
        (Meaning.And, "AND"),
        (Meaning.Or, "OR ORA ORR"),
        (Meaning.Xor, "XOR EOR"),
        (Meaning.Multiply, "MUL IMUL MULT"),
        (Meaning.Divide, "DIV IDIV"),
        (Meaning.Remainder, "MOD REM"),
        (Meaning.ShiftLeft, "SHL SAL ASL LSL SLL"),
        (Meaning.ShiftRight, "SHR SAR ASR LSR SRL SRA"),
        (Meaning.Read, "IN INPUT READ ASK ININT INCHAR INSTR"),
        (Meaning.Write, "OUT OUTPUT PRINT WRITE SHOW WRINT WRCHAR WRSTR"),
        (Meaning.Origin, "ORG .ORG .ORIG ORIGEN"),
        (Meaning.Data, "DB DW DD DC DATA VALOR .BYTE .WORD .FILL"),
        (Meaning.Text, "STRZ .ASCII .ASCIZ .ASCIIZ .STRING .STRINGZ"),
        (Meaning.Reserve, "DS RES RESB RESW .SPACE .BLKW"),
        (Meaning.DataSection, ".DATA .DATOS"),
        (Meaning.CodeSection, ".CODE .TEXT .CODIGO"),
        (Meaning.Procedure, "PROC PROCEDIMIENTO"),
        (Meaning.EndOfProcedure, "ENDP FINP"),
        (Meaning.EndOfSource, "END .END FIN"),
    ];

    private static readonly Dictionary<string, Meaning> _meanings = ByName();

    public static Meaning? Find(string word) => _meanings.TryGetValue(word, out var meaning) ? meaning : null;

    public static bool TakesLabel(Meaning meaning) => meaning <= Meaning.Call;

    private static Dictionary<string, Meaning> ByName()
    {
        var meanings = new Dictionary<string, Meaning>(StringComparer.OrdinalIgnoreCase);
        foreach (var (meaning, names) in _table)
        {
            foreach (var name in names.Split(' '))
            {
                meanings.Add(name, meaning);
            }
        }

        return meanings;
    }
}
