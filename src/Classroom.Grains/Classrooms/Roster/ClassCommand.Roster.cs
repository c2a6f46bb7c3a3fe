using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<SetStudentDetails>("set-student-details", Assistant)]
[Command<MergeSeats>("merge-seats", Instructor)]
[Command<EraseStudent>("erase-student", Instructor, CommandRules.WhileArchived)]
public abstract partial record ClassCommand
{
    /// <summary>Sets a student's id, e-mail address and group. One that is left out or empty is cleared.</summary>
    public sealed record SetStudentDetails(string SessionId, string? StudentId = null, string? Email = null, string? Group = null)
        : ClassCommand;

    /// <summary>Adds the other seat's programs and submissions to the seat that stays, and then erases the other seat.</summary>
    public sealed record MergeSeats(string SessionId, string OtherSessionId) : ClassCommand;

    /// <summary>Deletes a student's seat and work, and the private copies of their machine.</summary>
    public sealed record EraseStudent(string SessionId) : ClassCommand;
}
