using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<Share>("share", Student, Durable | WhilePaused | NotInExam)]
[Command<RevokeLink>("revoke-link", Student, Durable | WhilePaused | WhileArchived)]
[Command<AskForPen>("ask-for-pen", GuestEditor, WhilePaused)]
[Command<GivePen>("give-pen", GuestEditor, NeedsSource | WhilePaused)]
[Command<MoveCursor>("move-cursor", GuestEditor, WhilePaused | NotActivity)]
[Command<Point>("point", GuestViewer, WhilePaused)]
[Command<Say>("say", GuestViewer, WhilePaused)]
public abstract partial record SessionCommand
{
    /// <summary>Makes a share link for one of the three guest roles. The value is its token.</summary>
    public sealed record Share(Role Role, int Minutes) : RoomCommand
    {
        /// <summary>Lets the link show the current exercise and its visible cases. Only a student can, on their own seat.</summary>
        public bool ShowsExercise { get; init; }
    }

    /// <summary>Ends a share link.</summary>
    public sealed record RevokeLink(string LinkId) : RoomCommand;

    /// <summary>Takes the pen if it is free or the sender may take it from its holder, and otherwise asks for it.</summary>
    public sealed record AskForPen : RoomCommand;

    /// <summary>Gives the pen to someone who is present. With nobody named, the pen returns to the owner.</summary>
    public sealed record GivePen(string? PersonId = null) : RoomCommand;

    /// <summary>Shows the others where the pen's holder is typing. It has no effect from anyone else.</summary>
    public sealed record MoveCursor(int Line, int Column) : RoomCommand;

    /// <summary>Points at a line, at a register by its index, or at a cell.</summary>
    public sealed record Point(PointTarget Target, int At = 0) : RoomCommand;

    /// <summary>Adds a line to the chat.</summary>
    public sealed record Say(string Text) : RoomCommand;
}
