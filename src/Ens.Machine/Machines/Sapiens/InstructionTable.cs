namespace Ens.Machine.Sapiens;

/// <summary>The one table behind the assembler, the CPU's decoder, the disassembler and the manual.</summary>
internal static class InstructionTable
{
    // The printed manual gives RET this opcode, which no simulator uses. Bytes assembled by hand from it still run.
    private const int PrintedRet = 0xD4;

    public static readonly InstructionForm[] Forms =
    [
        new("NOP", Operation.Nop, 0x00, Operand.None),
        new("STA", Operation.Sta, 0x10, Operand.Address),
        new("STS", Operation.Sts, 0x14, Operand.Address),
        new("LDA", Operation.Lda, 0x20, Operand.AddressOrByte, "N Z"),
        new("LDS", Operation.Lds, 0x24, Operand.AddressOrWord),
        new("ADD", Operation.Add, 0x30, Operand.AddressOrByte, "N Z C"),
        new("ADC", Operation.Adc, 0x34, Operand.AddressOrByte, "N Z C"),
        new("SUB", Operation.Sub, 0x38, Operand.AddressOrByte, "N Z C"),
        new("SBC", Operation.Sbc, 0x3C, Operand.AddressOrByte, "N Z C"),
        new("OR", Operation.Or, 0x40, Operand.AddressOrByte, "N Z"),
        new("XOR", Operation.Xor, 0x44, Operand.AddressOrByte, "N Z"),
        new("AND", Operation.And, 0x50, Operand.AddressOrByte, "N Z"),
        new("NOT", Operation.Not, 0x60, Operand.None, "N Z"),
        new("SHL", Operation.Shl, 0x70, Operand.None, "N Z C"),
        new("SHR", Operation.Shr, 0x74, Operand.None, "N Z C"),
        new("SRA", Operation.Sra, 0x78, Operand.None, "N Z C"),
        new("JMP", Operation.Jmp, 0x80, Operand.Address),
        new("JN", Operation.Jn, 0x90, Operand.Address),
        new("JP", Operation.Jp, 0x94, Operand.Address),
        new("JZ", Operation.Jz, 0xA0, Operand.Address),
        new("JNZ", Operation.Jnz, 0xA4, Operand.Address),
        new("JC", Operation.Jc, 0xB0, Operand.Address),
        new("JNC", Operation.Jnc, 0xB4, Operand.Address),
        new("IN", Operation.In, 0xC0, Operand.Port),
        new("OUT", Operation.Out, 0xC4, Operand.Port),
        new("JSR", Operation.Jsr, 0xD0, Operand.Address),
        new("RET", Operation.Ret, 0xD8, Operand.None),
        new("PUSH", Operation.Push, 0xE0, Operand.None),
        new("POP", Operation.Pop, 0xE4, Operand.None, "N Z"),
        new("TRAP", Operation.Trap, 0xF0, Operand.Address),
        new("HLT", Operation.Hlt, 0xFC, Operand.None),
    ];

    public static readonly Dictionary<string, InstructionForm> ByMnemonic =
        Forms.ToDictionary(row => row.Mnemonic, StringComparer.OrdinalIgnoreCase);

    /// <summary>The mnemonic of each first byte; null for one that has no opcode.</summary>
    public static string?[] Mnemonics => field ??= [.. Enumerable.Range(0, 256).Select(first => Find(first)?.Mnemonic)];

    /// <summary>The instruction with this byte's opcode, whether or not it has that mode.</summary>
    public static InstructionForm? Find(int firstByte) => (firstByte & 0xFC) == PrintedRet
        ? ByMnemonic["RET"]
        : Array.Find(Forms, row => row.Opcode == (firstByte & 0xFC));
}

internal readonly record struct Decoding(Operation Operation, Mode Mode);
