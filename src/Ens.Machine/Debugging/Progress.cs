namespace Ens.Machine;

/// <summary>How one slice of a goal ended.</summary>
/// <param name="Outcome">Why it ended.</param>
/// <param name="SleepMilliseconds">How long to wait before the next slice, when <see cref="Outcome.Sleeping"/>.</param>
public readonly record struct Progress(Outcome Outcome, int SleepMilliseconds = 0)
{
    /// <summary>True when the goal is over, and false when it wants another slice, now or later.</summary>
    public bool IsFinal => Outcome is not (Outcome.Working or Outcome.Sleeping or Outcome.NeedsInput);
}

/// <summary>Why a slice ended. After the first three the goal is still pending.</summary>
public enum Outcome
{
    /// <summary>The budget is used up.</summary>
    Working,

    /// <summary>The program sleeps, or is polling a device that has nothing for it.</summary>
    Sleeping,

    /// <summary>The program waits for a line to be typed.</summary>
    NeedsInput,

    /// <summary>The goal was reached, or there was none.</summary>
    Done,

    /// <summary>The next instruction has a breakpoint.</summary>
    Breakpoint,

    /// <summary>The instruction just completed changed a watched cell.</summary>
    Watchpoint,

    /// <summary>The instruction just completed asks debuggers to stop.</summary>
    ProgramPause,

    /// <summary>The goal has run all the steps it was allowed.</summary>
    StepLimit,

    /// <summary>The program has ended.</summary>
    Halted,

    /// <summary>The machine has faulted.</summary>
    Fault,

    /// <summary>The oldest step of the history was reached.</summary>
    HistoryStart,

    /// <summary>No instruction that history remembers changed the location.</summary>
    NotFound,
}

/// <summary>The instruction that last changed a register or a cell.</summary>
/// <param name="Location">What it changed.</param>
/// <param name="Value">What it left there.</param>
/// <param name="Step">The first step at which the location holds that value. The instruction is the next one a step earlier.</param>
/// <param name="Address">The address of the instruction.</param>
public sealed record FoundWrite(Location Location, uint Value, long Step, int Address);

/// <summary>The store that overwrote the instruction at which a program later faulted.</summary>
/// <param name="Step">The step at which the store is the next instruction.</param>
/// <param name="Address">The address of the store.</param>
public sealed record Overwrite(long Step, int Address);
