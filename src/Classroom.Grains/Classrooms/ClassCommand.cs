using System.Text.Json.Serialization;

namespace Classroom.Grains;

/// <summary>Everything that can be asked of a classroom, from a page or the hub. The names here are the hub's.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(Pause), "pause")]
[JsonDerivedType(typeof(Resume), "resume")]
[JsonDerivedType(typeof(Project), "project")]
[JsonDerivedType(typeof(HideNames), "hide-names")]
[JsonDerivedType(typeof(Announce), "announce")]
[JsonDerivedType(typeof(ClearAnnouncements), "clear-announcements")]
[JsonDerivedType(typeof(SendProgram), "send-program")]
[JsonDerivedType(typeof(SaveExercise), "save-exercise")]
[JsonDerivedType(typeof(DeleteExercise), "delete-exercise")]
[JsonDerivedType(typeof(OpenExercise), "open-exercise")]
[JsonDerivedType(typeof(CloseExercise), "close-exercise")]
[JsonDerivedType(typeof(OpenDesk), "open-desk")]
[JsonDerivedType(typeof(TakeCopy), "take-copy")]
[JsonDerivedType(typeof(RaiseHand), "raise-hand")]
[JsonDerivedType(typeof(ClaimHelp), "claim-help")]
[JsonDerivedType(typeof(CloseHelp), "close-help")]
[JsonDerivedType(typeof(RenameStudent), "rename-student")]
[JsonDerivedType(typeof(RemoveStudent), "remove-student")]
[JsonDerivedType(typeof(Readmit), "readmit")]
[JsonDerivedType(typeof(NewRecoveryCode), "new-recovery-code")]
[JsonDerivedType(typeof(LockJoining), "lock-joining")]
[JsonDerivedType(typeof(ChangeCode), "change-code")]
[JsonDerivedType(typeof(NewProjectorLink), "new-projector-link")]
[JsonDerivedType(typeof(RevokeProjectorLink), "revoke-projector-link")]
[JsonDerivedType(typeof(InviteAssistant), "invite-assistant")]
[JsonDerivedType(typeof(RemoveAssistant), "remove-assistant")]
[JsonDerivedType(typeof(Configure), "configure")]
[JsonDerivedType(typeof(Archive), "archive")]
[JsonDerivedType(typeof(Delete), "delete")]
public abstract record ClassCommand
{
    /// <summary>The least role that may send it.</summary>
    internal virtual Role Needs => Role.Assistant;

    public abstract record ForInstructor : ClassCommand
    {
        internal override Role Needs => Role.Instructor;
    }

    /// <summary>Students may send these, about themselves only.</summary>
    public abstract record ForEveryone : ClassCommand
    {
        internal override Role Needs => Role.Student;
    }

    /// <summary>Pauses one student, or with no session all of them, late joiners included.</summary>
    public sealed record Pause(string? SessionId = null, string? Message = null) : ClassCommand;

    /// <summary>Lifts the pause of one student, even while all are paused, or with no session every pause.</summary>
    public sealed record Resume(string? SessionId = null) : ClassCommand;

    /// <summary>Shows a session on the projector and to the class; with none, stops.</summary>
    public sealed record Project(string? SessionId = null) : ClassCommand;

    public sealed record HideNames(bool Hidden) : ClassCommand;

    public sealed record Announce(string Text) : ClassCommand;

    public sealed record ClearAnnouncements : ClassCommand;

    /// <summary>Adds a program to some students' programs, or all. It is safe to send again.</summary>
    public sealed record SendProgram(string Name, string Text, IReadOnlyList<string>? SessionIds = null) : ClassCommand;

    /// <summary>
    /// Adds an exercise from the text of its file, or replaces one. The result's value is its id, or the line of the mistake
    /// that it was refused for. When its cases change, every submission is checked again.
    /// </summary>
    public sealed record SaveExercise(string Text, string? ExerciseId = null) : ForInstructor;

    /// <summary>Erases an exercise and its submissions.</summary>
    public sealed record DeleteExercise(string ExerciseId) : ForInstructor;

    /// <summary>Sets the class's one open exercise, which must be for the class's machine.</summary>
    public sealed record OpenExercise(string ExerciseId) : ClassCommand;

    public sealed record CloseExercise : ClassCommand;

    /// <summary>The result's value is the id of the sender's own machine in this class.</summary>
    public sealed record OpenDesk : ClassCommand;

    /// <summary>Copies a session that the sender may watch. The result's value is the id of the sender's one private copy.</summary>
    public sealed record TakeCopy(string SessionId) : ForEveryone;

    /// <summary>Joins the help queue, or changes the note and keeps the place.</summary>
    public sealed record RaiseHand(string? Note = null) : ForEveryone;

    /// <summary>Refused when someone else has claimed it.</summary>
    public sealed record ClaimHelp(string SessionId) : ClassCommand;

    public sealed record CloseHelp(string SessionId) : ForEveryone;

    public sealed record RenameStudent(string SessionId, string Name) : ClassCommand;

    /// <summary>Shuts a student out at once. Their work stays until the class is deleted.</summary>
    public sealed record RemoveStudent(string SessionId) : ForInstructor;

    public sealed record Readmit(string SessionId) : ForInstructor;

    /// <summary>The result's value is the new code; the old one stops working.</summary>
    public sealed record NewRecoveryCode(string SessionId) : ForEveryone;

    /// <summary>Refuses newcomers. Those with a seat or a recovery code still get in.</summary>
    public sealed record LockJoining(bool Locked) : ClassCommand;

    /// <summary>The result's value is the new class code.</summary>
    public sealed record ChangeCode : ForInstructor;

    /// <summary>The result's value is the link's token. A class has one link, so this revokes the last.</summary>
    public sealed record NewProjectorLink : ClassCommand;

    public sealed record RevokeProjectorLink : ClassCommand;

    /// <summary>The result's value is the token of an invitation for one person.</summary>
    public sealed record InviteAssistant : ForInstructor;

    public sealed record RemoveAssistant(string PersonId) : ForInstructor;

    /// <summary>A new machine or machine setting restarts every run; sources stay.</summary>
    public sealed record Configure(string Name, MachineSetup Setup, bool StudentsMayShare) : ForInstructor;

    /// <summary>An archived class can be read and downloaded, and nothing else.</summary>
    public sealed record Archive(bool Archived) : ForInstructor;

    /// <summary>Erases the class and all its sessions.</summary>
    public sealed record Delete : ForInstructor;
}
