using Ens.Machine;

namespace Classroom.Grains;

/// <summary>What everyone in a class can see of it, which changes seldom. Each role gets only its part.</summary>
public sealed record Board : IView<Board, BoardFrame>
{
    public static Board Empty { get; } = new();

    public string Id { get; init; } = "";

    public string Name { get; init; } = "";

    /// <summary>For staff and the projector.</summary>
    public string? Code { get; init; }

    public MachineSetup Setup { get; init; } = MachineSetup.For(MachineCatalogue.Default);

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

    public Board SeenBy(Person person) => person.Role >= Role.Assistant ? this : this with
    {
        Code = person.Role == Role.Projector ? Code : null,
        Projection = NamesAreHidden && Projection is { } shown ? shown with { Name = null } : Projection,
        Help = Help.FirstOrDefault(request => request.SessionId == person.Id) is { } own ? [own] : Empty.Help,
        Staff = Empty.Staff,
        Exercises = Empty.Exercises,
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
}

/// <summary>A board is small, so its frame is the whole of it.</summary>
public sealed record BoardFrame(Board Board) : Frame;

/// <summary>The session on the projector.</summary>
/// <param name="Name">Its owner's name; null for the projector and students while names are hidden.</param>
/// <param name="Number">Its owner's number on the wall; null for staff.</param>
public sealed record Projection(string SessionId, string? Name = null, int? Number = null);

public sealed record Announcement(DateTimeOffset At, string Text) : IJournalEntry;

/// <param name="Place">From 1.</param>
/// <param name="ClaimedBy">The member of staff who is on their way.</param>
public sealed record HelpRequest(string SessionId, string Note, DateTimeOffset At, int Place, Person? ClaimedBy = null);
