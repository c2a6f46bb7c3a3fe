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

    /// <summary>For staff.</summary>
    public Admission Admission { get; init; }

    /// <summary>For staff: how many "Let me in" requests are waiting. Their numbers are never sent.</summary>
    public int WaitingToEnter { get; init; }

    /// <summary>Recent "Let me in" requests, at most one for each seat. A student sees only the one for their own.</summary>
    public IReadOnlyList<EntryNotice> EntryNotices { get; init; } = [];

    public bool IsArchived { get; init; }

    public bool StudentsMayShare { get; init; }

    public bool NamesAreHidden { get; init; }

    public bool HasProjectorLink { get; init; }

    /// <summary>For staff and the projector.</summary>
    public ProjectorLayout ProjectorLayout { get; init; } = ProjectorLayout.Default;

    /// <summary>The pause on the whole class.</summary>
    public Hold? Hold { get; init; }

    public Projection? Projection { get; init; }

    /// <summary>A student sees those made to the class and to their own group.</summary>
    public IReadOnlyList<Announcement> Announcements { get; init; } = [];

    /// <summary>For staff. It is empty in a class without groups.</summary>
    public IReadOnlyList<ClassGroup> Groups { get; init; } = [];

    /// <summary>For staff: the programs that students who join later will get.</summary>
    public IReadOnlyList<SentProgram> SentPrograms { get; init; } = [];

    /// <summary>The help queue in order. A student sees only their own request.</summary>
    public IReadOnlyList<HelpRequest> Help { get; init; } = [];

    /// <summary>For staff. The instructor comes first.</summary>
    public IReadOnlyList<Person> Staff { get; init; } = [];

    /// <summary>The open exercise.</summary>
    public ExerciseSheet? Exercise { get; init; }

    /// <summary>For staff: all the class's exercises.</summary>
    public IReadOnlyList<ExerciseEntry> Exercises { get; init; } = [];

    /// <summary>For staff: all the class's sheets. A student gets those that have opened for them in their session's view.</summary>
    public IReadOnlyList<Sheet> Sheets { get; init; } = [];

    /// <summary>For staff: the session ids of the students whose exam is running. A student gets only their own.</summary>
    public IReadOnlyCollection<string> InExam { get; init; } = [];

    /// <summary>A property that no role lists reaches nobody.</summary>
    public Board SeenBy(Person person) => person.Role switch
    {
        >= Role.Assistant => ForStaff(),
        Role.Projector => ForEveryone() with { Code = Code, ProjectorLayout = ProjectorLayout },
        _ when InExam.Contains(person.Id) => ForStudent(person.Id) with { InExam = [person.Id], Projection = null, Exercise = null },
        _ => ForStudent(person.Id),
    };

    public BoardFrame? FrameFrom(Board earlier)
    {
        var hasSameLists = Help.SequenceEqual(earlier.Help)
            && Announcements.SequenceEqual(earlier.Announcements)
            && Groups.SequenceEqual(earlier.Groups)
            && SentPrograms.SequenceEqual(earlier.SentPrograms)
            && EntryNotices.SequenceEqual(earlier.EntryNotices)
            && InExam.SequenceEqual(earlier.InExam)
            && Staff.SequenceEqual(earlier.Staff)
            && Exercises.SequenceEqual(earlier.Exercises);
        var withTheseLists = earlier with
        {
            Help = Help,
            Announcements = Announcements,
            Groups = Groups,
            SentPrograms = SentPrograms,
            EntryNotices = EntryNotices,
            InExam = InExam,
            Staff = Staff,
            Exercises = Exercises,
        };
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
        Announcements = AnnouncementsFor(sessionId: null),
        Exercise = Exercise,
    };

    private Board ForStudent(string sessionId) => ForEveryone() with
    {
        Announcements = AnnouncementsFor(sessionId),
        Help = Help.FirstOrDefault(request => request.SessionId == sessionId) is { } own ? [own] : Empty.Help,
        EntryNotices = EntryNotices.FirstOrDefault(notice => notice.SessionId == sessionId) is { } told ? [told] : Empty.EntryNotices,
    };

    private Board ForStaff() => ForEveryone() with
    {
        Code = Code,
        Admission = Admission,
        WaitingToEnter = WaitingToEnter,
        EntryNotices = EntryNotices,
        Projection = Projection,
        ProjectorLayout = ProjectorLayout,
        Announcements = Announcements,
        Groups = Groups,
        SentPrograms = SentPrograms,
        Help = Help,
        Staff = Staff,
        Exercises = Exercises,
        Sheets = Sheets,
        InExam = InExam,
    };

    private IReadOnlyList<Announcement> AnnouncementsFor(string? sessionId)
    {
        if (Announcements.All(announcement => announcement.Group is null))
        {
            return Announcements;
        }

        var own = sessionId is null ? null : Groups.FirstOrDefault(group => group.SessionIds.Contains(sessionId));
        return [.. Announcements.Where(announcement => announcement.Group is null || announcement.Group == own?.Name)];
    }
}

/// <summary>A board is small, so its frame is the whole of it.</summary>
[Alias("board-frame")]
public sealed record BoardFrame(Board Board) : Frame;

/// <summary>The session on the projector.</summary>
/// <param name="Name">Its owner's name; null for the projector and students while names are hidden.</param>
/// <param name="Number">Its owner's number on the wall; null for staff.</param>
public sealed record Projection(string SessionId, string? Name = null, int? Number = null);

public sealed record Announcement(DateTimeOffset At, string Text) : IJournalEntry
{
    /// <summary>Null when it is for the whole class.</summary>
    public string? Group { get; init; }
}

/// <param name="Group">Null when it is for the whole class.</param>
public sealed record SentProgram(DateTimeOffset At, string Name, string? Group = null);

/// <param name="Place">From 1.</param>
/// <param name="ClaimedBy">The member of staff who is attending to it.</param>
public sealed record HelpRequest(string SessionId, string Note, DateTimeOffset At, int Place, Person? ClaimedBy = null);
