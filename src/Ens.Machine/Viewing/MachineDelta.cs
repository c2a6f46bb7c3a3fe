namespace Ens.Machine;

/// <summary>
/// What differs between two states of one machine, as plain data for JSON. A part that did not change is null.
/// The difference from <see cref="MachineState.Blank"/>, where everything is zero or empty, is a whole snapshot.
/// </summary>
public sealed record MachineDelta
{
    /// <summary>How many instructions have completed.</summary>
    public long? Step { get; init; }

    /// <summary>The oldest step that history still reaches.</summary>
    public long? FirstStep { get; init; }

    /// <summary>The newest step that history reaches. When null it is the greater of what it was and the step.</summary>
    public long? LastStep { get; init; }

    /// <summary>The address of the next instruction.</summary>
    public int? Pc { get; init; }

    /// <summary>New values, by the register's index.</summary>
    public IReadOnlyDictionary<int, uint>? Registers { get; init; }

    /// <summary>New values, by the flag's index.</summary>
    public IReadOnlyDictionary<int, bool>? Flags { get; init; }

    /// <summary>Runs of consecutive cells, by the address of the first.</summary>
    public IReadOnlyDictionary<int, IReadOnlyList<uint>>? Memory { get; init; }

    /// <summary>The top of the stack. A row is an address and a value.</summary>
    public StackDelta? Stack { get; init; }

    /// <summary>The innermost calls. A row is the address of the call and that of the routine.</summary>
    public StackDelta? Calls { get; init; }

    /// <summary>
    /// Where those calls divide the stack. A row is the address of the stack's top entry when the routine began. It is left out
    /// for a row of <see cref="Calls"/> that began at the present top.
    /// </summary>
    public StackDelta? CallTops { get; init; }

    /// <summary>New values, by the device's index and then by their place in its state.</summary>
    public IReadOnlyDictionary<int, IReadOnlyDictionary<int, int>>? Devices { get; init; }

    /// <summary>The console.</summary>
    public ConsoleDelta? Console { get; init; }

    /// <summary>What the instruction just completed did.</summary>
    public Message? Explanation { get; init; }

    /// <summary>True when there was an explanation and now there is none.</summary>
    public bool? ClearExplanation { get; init; }
}

/// <summary>A change to the rows shown from the top of a stack. The old rows move by the change in depth.</summary>
/// <param name="Depth">How deep the whole stack is.</param>
/// <param name="Rows">The rows that are then new or different, by their distance from the top.</param>
/// <param name="Count">How many rows there are, when that is less than both the depth and 32.</param>
public sealed record StackDelta(long Depth, IReadOnlyDictionary<int, IReadOnlyList<long>>? Rows = null, int? Count = null);

/// <summary>A change to a console: keep the old text from <paramref name="Start"/> to <paramref name="At"/>, and add to it.</summary>
/// <param name="Start">The position of the first character now kept.</param>
/// <param name="At">The position where <paramref name="Text"/> goes, replacing everything from there on.</param>
/// <param name="Text">The new end of the console.</param>
/// <param name="Before">Text at <paramref name="Start"/> that had been dropped, when a full console rewinds.</param>
public sealed record ConsoleDelta(long Start, long At, string Text, string? Before = null);

/// <summary>A memory cell that differs between two states.</summary>
/// <param name="Address">Where it is.</param>
/// <param name="Old">Its earlier value.</param>
/// <param name="New">Its later value.</param>
public readonly record struct CellChange(int Address, uint Old, uint New);
