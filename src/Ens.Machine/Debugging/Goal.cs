namespace Ens.Machine;

/// <summary>Something for a <see cref="Debugger"/> to do, a slice at a time.</summary>
public sealed record Goal
{
    private Goal(GoalKind kind) => Kind = kind;

    /// <summary>Runs one instruction.</summary>
    public static Goal Step { get; } = new(GoalKind.Step);

    /// <summary>Undoes one instruction.</summary>
    public static Goal StepBack { get; } = new(GoalKind.StepBack);

    /// <summary>Goes back to where a breakpoint or a watchpoint last stopped a run or would have, or else to the start.</summary>
    public static Goal RunBack { get; } = new(GoalKind.RunBack);

    internal GoalKind Kind { get; }

    internal long MaxSteps { get; private init; } = 1;

    /// <summary>The address to run to, or the step to seek.</summary>
    internal long Target { get; private init; }

    internal Location Location { get; private init; }

    /// <summary>Runs until something stops the program. A device action restarts the count of steps.</summary>
    public static Goal Run(long maxSteps) => new(GoalKind.Run) { MaxSteps = maxSteps };

    /// <summary>Runs one instruction and, if it is a call, the whole routine.</summary>
    public static Goal StepOver(long maxSteps) => new(GoalKind.StepOver) { MaxSteps = maxSteps };

    /// <summary>Runs until the current routine has returned; outside any routine it just runs.</summary>
    public static Goal StepOut(long maxSteps) => new(GoalKind.StepOut) { MaxSteps = maxSteps };

    /// <summary>Runs until the next instruction is the one at <paramref name="address"/>.</summary>
    public static Goal RunTo(int address, long maxSteps) => new(GoalKind.RunTo) { Target = address, MaxSteps = maxSteps };

    /// <summary>Goes to a step of the timeline, or to its nearer end.</summary>
    public static Goal Seek(long step) => new(GoalKind.Seek) { Target = step };

    /// <summary>Goes back to just before the instruction that last changed <paramref name="location"/>.</summary>
    public static Goal FindWriter(Location location) => new(GoalKind.FindWriter) { Location = location };
}

internal enum GoalKind
{
    Run,
    Step,
    StepOver,
    StepOut,
    RunTo,
    StepBack,
    RunBack,
    Seek,
    FindWriter,
}
