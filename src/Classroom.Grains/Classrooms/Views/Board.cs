using Ens.Machine;

namespace Classroom.Grains;

/// <summary>What everyone in a class can see of it, which changes seldom. Each role gets only its part.</summary>
[Alias("board")]
public sealed record Board : IView<Board, BoardFrame>
{
    // Made once, because a board is made for each viewer at every change.
    private static readonly MachineSetup _defaultSetup = MachineSetup.For(MachineCatalogue.Default);

    public static Board Empty { get; } = new();

    public string Id { get; init; } = "";

    public string Name { get; init; } = "";

    /// <summary>For staff and the projector.</summary>
    public string? Code { get; init; }

    public MachineSetup Setup { get; init; } = _defaultSetup;

    public bool IsLocked { get; init; }

    public bool IsArchived { get; init; }

    public bool StudentsMayShare { get; init; }

    public bool NamesAreHidden { get; init; }

    public bool HasProjectorLink { get; init; }

    /// <summary>The pause on the whole class.</summary>
    public Hold? Hold { get; init; }

    public Projection? Projection { get; init; }

    public IReadOnlyList<Announcement> Announcements { get; init; } = [];

    /// <summary>The help queue in order. A student sees only their own request.</summary>
    public IReadOnlyList<HelpRequest> Help { get; init; } = [];

    /// <summary>For staff. The instructor comes first.</summary>
    public IReadOnlyList<Person> Staff { get; init; } = [];

    /// <summary>The open exercise.</summary>
    public ExerciseSheet? Exercise { get; init; }

    /// <summary>For staff: all the class's exercises.</summary>
    public IReadOnlyList<ExerciseEntry> Exercises { get; init; } = [];

    /// <summary>A property that no role lists reaches nobody.</summary>
    public Board SeenBy(Person person) => person.Role switch
    {
        >= Role.Assistant => ForStaff(),
        Role.Projector => ForEveryone() with { Code = Code },
        _ => ForStudent(person.Id),
    };

    public BoardFrame? FrameFrom(Board earlier)
    {
        var hasSameLists = Help.SequenceEqual(earlier.Help)
            && Announcements.SequenceEqual(earlier.Announcements)
            && Staff.SequenceEqual(earlier.Staff)
            && Exercises.SequenceEqual(earlier.Exercises);
        var withTheseLists = earlier with { Help = Help, Announcements = Announcements, Staff = Staff, Exercises = Exercises };
        return hasSameLists && this == withTheseLists ? null : new(this);
    }

    public Board Apply(BoardFrame frame) => frame.Board;

    private Board ForEveryone() => new()
    {
        Id = Id,
        Name = Name,
        Setup = Setup,
        IsLocked = IsLocked,
        IsArchived = IsArchived,
        StudentsMayShare = StudentsMayShare,
        NamesAreHidden = NamesAreHidden,
        HasProjectorLink = HasProjectorLink,
        Hold = Hold,
        Projection = NamesAreHidden && Projection is { } shown ? shown with { Name = null } : Projection,
        Announcements = Announcements,
        Exercise = Exercise,
    };

    private Board ForStudent(string sessionId) => ForEveryone() with
    {
        Help = Help.FirstOrDefault(request => request.SessionId == sessionId) is { } own ? [own] : Empty.Help,
    };

    private Board ForStaff() => ForEveryone() with
    {
        Code = Code,
        Projection = Projection,
        Help = Help,
        Staff = Staff,
        Exercises = Exercises,
    };
}

/// <summary>A board is small, so its frame is the whole of it.</summary>
[Alias("board-frame")]
public sealed record BoardFrame(Board Board) : Frame;

/// <summary>The session on the projector.</summary>
/// <param name="Name">Its owner's name; null for the projector and students while names are hidden.</param>
/// <param name="Number">Its owner's number on the wall; null for staff.</param>
public sealed record Projection(string SessionId, string? Name = null, int? Number = null);

public sealed record Announcement(DateTimeOffset At, string Text) : IJournalEntry;

/// <param name="Place">From 1.</param>
/// <param name="ClaimedBy">The member of staff who is attending to it.</param>
public sealed record HelpRequest(string SessionId, string Note, DateTimeOffset At, int Place, Person? ClaimedBy = null);
