using System.Collections.ObjectModel;

namespace Ens.Machine;

/// <summary>An assembled or loaded program. It is plain data, so it can be stored and sent as JSON.</summary>
public sealed record ProgramImage
{
    /// <summary>No program: the machine as it is when switched on.</summary>
    public static ProgramImage Empty { get; } = new();

    /// <summary>What is loaded into memory, in order; a later segment overwrites an earlier one.</summary>
    public IReadOnlyList<Segment> Segments { get; init; } = [];

    /// <summary>The instructions of a machine that keeps them outside memory, packed in its own way.</summary>
    public IReadOnlyList<uint> Code { get; init; } = [];

    /// <summary>The address of the first instruction to run.</summary>
    public int Entry { get; init; }

    /// <summary>Anything else that the machine's reset takes from the program, such as a stack address.</summary>
    public IReadOnlyDictionary<string, int> StartValues { get; init; } = ReadOnlyDictionary<string, int>.Empty;

    /// <summary>Where each source line went, in source order. A program from an image file has none.</summary>
    public IReadOnlyList<Statement> Statements { get; init; } = [];

    /// <summary>Its labels and constants, in source order.</summary>
    public IReadOnlyList<Symbol> Symbols { get; init; } = [];

    /// <summary>What the lines of data hold, by line. A line that is not listed holds one number in each cell.</summary>
    public IReadOnlyDictionary<int, DataKind> DataKinds { get; init; } = ReadOnlyDictionary<int, DataKind>.Empty;

    /// <summary>The memory that the machine sets aside for data, when no line of the source declares it.</summary>
    public Region? DataSegment { get; init; }
}

/// <summary>How the cells of a variable are read. The numbers are stored.</summary>
public enum DataKind
{
    /// <summary>One number in each cell.</summary>
    Cells = 0,

    /// <summary>The characters of a string.</summary>
    Text = 1,

    /// <summary>Numbers that take several cells each, the lowest part first.</summary>
    Words = 2,
}

/// <summary>Consecutive memory cells.</summary>
/// <param name="Start">The address of the first.</param>
/// <param name="Cells">Their values.</param>
public sealed record Segment(int Start, IReadOnlyList<uint> Cells);

/// <summary>The addresses that one source line fills or reserves.</summary>
/// <param name="Line">The line, from 1.</param>
/// <param name="Address">Its first address.</param>
/// <param name="Length">How many addresses it takes; at least 1.</param>
/// <param name="IsCode">True for an instruction, false for data.</param>
public readonly record struct Statement(int Line, int Address, int Length, bool IsCode);

/// <summary>A name that the source defines.</summary>
/// <param name="Name">The name as first written.</param>
/// <param name="Value">Its address or value.</param>
/// <param name="Line">The line that defines it.</param>
/// <param name="IsAddress">True for a label, false for a constant.</param>
public sealed record Symbol(string Name, int Value, int Line, bool IsAddress = true);
