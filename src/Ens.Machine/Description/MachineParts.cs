namespace Ens.Machine;

/// <summary>The size of a machine's memory.</summary>
/// <param name="Cells">How many addresses there are.</param>
/// <param name="CellBits">The width of one cell: 8, 16 or 32.</param>
/// <param name="HoldsCode">False when instructions live outside memory and are numbered on their own.</param>
public sealed record MemoryShape(int Cells, int CellBits, bool HoldsCode = true);

/// <summary>One register.</summary>
/// <param name="Name">Its name in results and in the page.</param>
/// <param name="Bits">Its width.</param>
/// <param name="Role">What the debugger shows it as.</param>
public sealed record RegisterInfo(string Name, int Bits, RegisterRole Role = RegisterRole.General);

/// <summary>What a register is for.</summary>
public enum RegisterRole
{
    /// <summary>Holds data.</summary>
    General,

    /// <summary>Holds the address of the next instruction.</summary>
    ProgramCounter,

    /// <summary>Points into the stack.</summary>
    StackPointer,

    /// <summary>Holds an address that the memory view marks.</summary>
    Address,

    /// <summary>Holds the flags.</summary>
    Status,
}

/// <summary>One row of an instruction table, or a directive, as students read it.</summary>
/// <param name="Mnemonic">Its name, in upper case.</param>
/// <param name="Forms">How it is written, such as <c>ADD op1, op2</c>; one entry for each form.</param>
/// <param name="Encoding">Its opcode as the machine's manual writes it; empty when there is none.</param>
/// <param name="Flags">The flags it changes, such as <c>Z C</c>; empty when there are none.</param>
/// <param name="Help">What it does, and which operands it takes.</param>
public sealed record InstructionInfo(string Mnemonic, IReadOnlyList<string> Forms, string Encoding, string Flags, Message Help);

/// <summary>What an editor needs to know about a machine's source.</summary>
/// <param name="CommentMarkers">What starts a comment; the usual marker comes first.</param>
/// <param name="Directives">The words that instruct the assembler.</param>
/// <param name="RegisterNames">Registers as operands spell them, such as <c>.R1</c>.</param>
/// <param name="NumberPattern">A case-insensitive regular expression for a number, valid in JavaScript too.</param>
/// <param name="StringPattern">The same for a string or character literal; null when there are none.</param>
/// <param name="LabelsIgnoreCase">Whether <c>fin</c> and <c>FIN</c> are one label.</param>
public sealed record SyntaxInfo(
    IReadOnlyList<string> CommentMarkers,
    IReadOnlyList<InstructionInfo> Directives,
    IReadOnlyList<string> RegisterNames,
    string NumberPattern,
    string? StringPattern,
    bool LabelsIgnoreCase);

/// <summary>One disassembled instruction.</summary>
/// <param name="Text">Its source text, or null when the cells hold no valid instruction.</param>
/// <param name="Length">How many addresses it takes; at least 1.</param>
public readonly record struct DecodedInstruction(string? Text, int Length);
