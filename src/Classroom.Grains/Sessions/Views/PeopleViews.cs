namespace Classroom.Grains;

/// <summary>Whose session this is, and what its class currently imposes.</summary>
/// <param name="Hold">Set while staff have paused it.</param>
/// <param name="IsReadOnly">True in an archived class.</param>
/// <param name="OwnerMayShare">False when the class lets only staff make share links.</param>
public sealed record Standing(SessionKind Kind, string OwnerName, Hold? Hold, bool IsProjected, bool IsReadOnly, bool OwnerMayShare)
{
    public static Standing None { get; } =
        new(SessionKind.Practice, OwnerName: "", Hold: null, IsProjected: false, IsReadOnly: false, OwnerMayShare: false);

    /// <summary>True for the machine in which staff run a submission. It cannot be projected, shared or copied.</summary>
    public bool IsForMarking { get; init; }

    /// <summary>True while the class has an open exercise, apart from any sheets.</summary>
    public bool HasOpenExercise { get; init; }
}

public enum SessionKind
{
    Practice,

    /// <summary>A student's place in a class.</summary>
    Seat,

    /// <summary>A staff member's own machine in a class.</summary>
    Desk,

    /// <summary>Someone's private copy of another machine.</summary>
    Copy,
}

/// <summary>A pause imposed by staff, with their message, which may be empty.</summary>
public sealed record Hold(string Message)
{
    /// <summary>The pause that stops the runs of an archived class or a removed student. Staff cannot type its message.</summary>
    internal static Hold Closed { get; } = new("\0");
}

/// <summary>Who is in the session.</summary>
/// <param name="People">Each person once, however many pages they have open. The audience of a projection is not listed.</param>
/// <param name="Pen">The id of whoever may edit the source; null when anyone with the right may start.</param>
/// <param name="PenRequests">The ids of those who have asked for it.</param>
public sealed record RoomView(IReadOnlyList<Person> People, string? Pen, IReadOnlyList<string> PenRequests)
{
    public static RoomView Empty { get; } = new(People: [], Pen: null, PenRequests: []);
}

/// <summary>What the other people last did, which changes often.</summary>
/// <param name="Acted">Who last drove the machine; null while only one person is in the session.</param>
/// <param name="Cursor">Where the pen's holder is typing.</param>
/// <param name="Pointing">What was last pointed at.</param>
public sealed record Gesture(Act? Acted = null, Cursor? Cursor = null, Pointing? Pointing = null)
{
    private static readonly Person _unnamedStaff = new(Id: "", Name: "", Role.Assistant);

    public static Gesture None { get; } = new();

    /// <summary>The audience of a projection sees what staff point at, but not which of them points.</summary>
    internal Gesture ForAudience() =>
        Pointing is { By.Role: >= Role.Assistant } pointing ? new(Pointing: pointing with { By = _unnamedStaff }) : None;
}

/// <param name="Command">The command's name on the hub, such as <c>step-back</c>.</param>
public sealed record Act(Person By, string Command);

public sealed record Cursor(int Line, int Column);

/// <param name="At">A line, a register's index or an address.</param>
public sealed record Pointing(Person By, PointTarget Target, int At);

public enum PointTarget
{
    Nothing,
    Line,
    Register,
    Cell,
}

public sealed record ShareLinkView(string Id, Role Role, DateTimeOffset Expires)
{
    public bool ShowsExercise { get; init; }
}
