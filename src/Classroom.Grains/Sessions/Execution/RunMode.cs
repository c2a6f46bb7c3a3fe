namespace Classroom.Grains;

/// <summary>How a <see cref="Runner"/> advances towards its goal.</summary>
internal enum RunMode
{
    /// <summary>One step, or a move along the timeline. Viewers get a frame only when it ends.</summary>
    Move,

    /// <summary>A run at the chosen speed.</summary>
    Run,

    /// <summary>A run at full speed to a target, as in stepping over a call.</summary>
    RunToTarget,
}
