namespace Ens.Machine;

/// <summary>Something that a trace saw go wrong. It gets its words only if it turns out to explain the end of the run.</summary>
/// <param name="Address">The instruction concerned.</param>
/// <param name="Step">The step at which that instruction was next.</param>
internal abstract record Mishap(int Address, long Step)
{
    /// <summary>A cell whose last writer before <see cref="Step"/> is to blame. A second replay finds that writer.</summary>
    public int? SuspectCell { get; init; }

    /// <summary>How many cells from <see cref="SuspectCell"/> on are watched: one, or two for an address that takes two.</summary>
    public int SuspectCells { get; init; } = 1;
}

/// <summary>The run went from the instruction at <paramref name="Address"/> to <paramref name="To"/>, which is not one.</summary>
internal sealed record Departure(int Address, long Step, int To, Route Route) : Mishap(Address, Step)
{
    public bool IsInRoutine { get; init; }

    /// <summary>As in <see cref="Way"/>.</summary>
    public int? Call { get; init; }

    /// <summary>As in <see cref="Way"/>.</summary>
    public int? Unmatched { get; init; }

    public bool IsWrongReturn => Route >= Route.ReturnAfterPush;
}

/// <summary>The instruction failed, or left the program, after it had been overwritten.</summary>
/// <param name="Address">The overwritten instruction.</param>
/// <param name="Step">The step at which it was next.</param>
/// <param name="Otherwise">What to report when no instruction of the program did the overwriting.</param>
internal sealed record Overwritten(int Address, long Step, Departure? Otherwise) : Mishap(Address, Step);

/// <summary>The stack ran out while the call at <paramref name="Address"/> was repeating.</summary>
internal sealed record Runaway(int Address, long Step, int Routine, long Depth) : Mishap(Address, Step);

/// <summary>How an instruction led to the next one.</summary>
/// <param name="Route">The kind of transfer.</param>
/// <param name="Call">The call that a return should have gone back to, if one is known.</param>
/// <param name="Unmatched">The PUSH or POP that left the stack unbalanced for a return.</param>
internal readonly record struct Way(Route Route, int? Call = null, int? Unmatched = null);

/// <summary>How a run got to an address. The wrong returns come last.</summary>
internal enum Route
{
    /// <summary>No instruction of the program had run yet.</summary>
    Start,

    FallThrough,
    Jump,
    Interrupt,

    /// <summary>A return to the address after its call.</summary>
    Return,

    ReturnAfterPush,
    ReturnAfterPop,
    ReturnWithoutCall,
    ReturnAddressReplaced,

    /// <summary>A wrong return for which the trace has no proven reason.</summary>
    ReturnUnexplained,
}
