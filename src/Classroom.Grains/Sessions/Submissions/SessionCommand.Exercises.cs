using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<OpenStarter>("open-starter", Student, ChangesSource)]
[Command<Check>("check", Student, Drives | NeedsSource | Durable)]
[Command<DebugCase>("debug-case", Student, Drives | NeedsAssembly | MovesLine, ShownAs.Restarted)]
[Command<LeaveCase>("leave-case", GuestStepper, Drives, ShownAs.Restarted)]
public abstract partial record SessionCommand
{
    /// <summary>Opens the current exercise's starter code: in the exercise's program if that is open, or else as a new one.</summary>
    public sealed record OpenStarter : SourceCommand;

    /// <summary>
    /// Submits the open program to that exercise, or else to its own, or else to the class's open one. If it belongs to another exercise,
    /// the named exercise's program is submitted instead. The value is the submission's number. Its score comes in a frame.
    /// </summary>
    public sealed record Check : MachineCommand
    {
        public string? ExerciseId { get; init; }
    }

    /// <summary>Restarts with a visible case, as every later run does until the case is left. Cases count from 1.</summary>
    public sealed record DebugCase(int Number) : MachineCommand;

    /// <summary>Restarts without the loaded case.</summary>
    public sealed record LeaveCase : MachineCommand;
}
