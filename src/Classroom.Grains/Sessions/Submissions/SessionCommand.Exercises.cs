using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<OpenStarter>("open-starter", Student, ChangesSource)]
[Command<Check>("check", Student, Drives | NeedsSource | Durable)]
[Command<DebugCase>("debug-case", Student, Drives | NeedsAssembly | MovesLine, ShownAs.Restarted)]
[Command<LeaveCase>("leave-case", GuestStepper, Drives, ShownAs.Restarted)]
public abstract partial record SessionCommand
{
    /// <summary>Opens the open exercise's starter code as a program of its own.</summary>
    public sealed record OpenStarter : SourceCommand;

    /// <summary>Submits the source to the open exercise. The value is the submission's number. Its score comes in a frame.</summary>
    public sealed record Check : MachineCommand;

    /// <summary>Restarts with a visible case, as every later run does until the case is left. Cases count from 1.</summary>
    public sealed record DebugCase(int Number) : MachineCommand;

    /// <summary>Restarts without the loaded case.</summary>
    public sealed record LeaveCase : MachineCommand;
}
