using Ens.Machine;

namespace Classroom.Grains;

/// <summary>All that a viewer knows of a session. A part that has not changed keeps its instance.</summary>
public sealed record SessionView : IView<SessionView, SessionFrame>
{
    // Made once, because every command makes a view.
    private static readonly MachineSetup _noSetup = MachineSetup.For(MachineCatalogue.Default) with { StepLimit = 0 };
    private static readonly SourceText _noSource = new("", "");
    private static readonly RunView _noRun = new(RunState.Ready);
    private static readonly MachineState _noMachine = MachineState.Blank(MachineCatalogue.Default);

    public static SessionView Empty { get; } = new();

    public MachineSetup Setup { get; init; } = _noSetup;

    public SourceText Source { get; init; } = _noSource;

    public Problems Problems { get; init; } = Problems.None;

    public LoadedProgram Program { get; init; } = LoadedProgram.None;

    public LineMap Lines { get; init; } = LineMap.Unedited;

    public RunView Run { get; init; } = _noRun;

    public MachineState Machine { get; init; } = _noMachine;

    public Marks Marks { get; init; } = Marks.None;

    public IReadOnlyList<LogEntry> Log { get; init; } = [];

    public Standing Standing { get; init; } = Standing.None;

    public OpenFileView File { get; init; } = OpenFileView.None;

    public RoomView Room { get; init; } = RoomView.Empty;

    public IReadOnlyList<ChatLine> Chat { get; init; } = [];

    public Gesture Gesture { get; init; } = Gesture.None;

    public CaseView Case { get; init; } = CaseView.None;

    public ChecksView Checks { get; init; } = ChecksView.None;

    public SheetsView Sheets { get; init; } = SheetsView.None;

    public SharedExercise SharedExercise { get; init; } = SharedExercise.None;

    public LibraryView Library { get; init; } = LibraryView.Empty;

    public IReadOnlyList<ShareLinkView> Links { get; init; } = [];

    public MachineDefinition Definition => Setup.Definition();

    /// <summary>True when the source has been edited since the loaded program was assembled.</summary>
    public bool SourceIsNewer => Program.Revision != Source.Revision;

    /// <summary>The line of the next instruction, or of the one that ended the run.</summary>
    public int? CurrentLine => LineAt(Run.Fault?.Address ?? Run.HaltedAt ?? Machine.Pc);

    /// <summary>The line, in the source as it is now, that produced an address.</summary>
    public int? LineAt(int address) => Lines.LineAt(Program, address);

    /// <summary>The first instruction at or after a line of the source as it is now.</summary>
    public int? AddressOf(int line) => Lines.AddressOf(Program, line);

    /// <summary>A part that no role lists reaches nobody.</summary>
    public SessionView SeenBy(Person person) => person.Role switch
    {
        >= Role.Student => ForOwnerAndStaff(),
        >= Role.GuestViewer when person.SeesExercise => ForGuests() with { SharedExercise = SharedExercise },
        >= Role.GuestViewer => ForGuests(),
        _ => ForAudience(),
    };

    public SessionFrame? FrameFrom(SessionView earlier)
    {
        var frame = new SessionFrame
        {
            Setup = Changed(Setup, earlier.Setup),
            Source = Source.EditFrom(earlier.Source),
            Problems = Changed(Problems, earlier.Problems),
            Program = Changed(Program, earlier.Program),
            Lines = Changed(Lines, earlier.Lines),
            Run = ReferenceEquals(earlier, Empty) ? Run : Changed(Run, earlier.Run),
            Machine = Machine.DeltaFrom(earlier.MachineFor(Setup)),
            Marks = Changed(Marks, earlier.Marks),
            Log = Journal.Added(Log, earlier.Log),
            Standing = Changed(Standing, earlier.Standing),
            File = Changed(File, earlier.File),
            Room = Changed(Room, earlier.Room),
            Chat = Journal.Added(Chat, earlier.Chat),
            Gesture = Changed(Gesture, earlier.Gesture),
            Case = Changed(Case, earlier.Case),
            Checks = Changed(Checks, earlier.Checks),
            Sheets = Changed(Sheets, earlier.Sheets),
            SharedExercise = Changed(SharedExercise, earlier.SharedExercise),
            Library = Changed(Library, earlier.Library),
            Links = Links.SequenceEqual(earlier.Links) ? null : Links,
        };
        return frame == SessionFrame.Nothing ? null : frame;
    }

    public SessionView Apply(SessionFrame frame)
    {
        var machine = MachineFor(frame.Setup ?? Setup);
        return new()
        {
            Setup = frame.Setup ?? Setup,
            Source = frame.Source is { } edit ? Source.Apply(edit) : Source,
            Problems = frame.Problems ?? Problems,
            Program = frame.Program ?? Program,
            Lines = frame.Lines ?? Lines,
            Run = frame.Run ?? Run,
            Machine = frame.Machine is { } delta ? machine.Apply(delta) : machine,
            Marks = frame.Marks ?? Marks,
            Log = Journal.Extend(Log, frame.Log),
            Standing = frame.Standing ?? Standing,
            File = frame.File ?? File,
            Room = frame.Room ?? Room,
            Chat = Journal.Extend(Chat, frame.Chat),
            Gesture = frame.Gesture ?? Gesture,
            Case = frame.Case ?? Case,
            Checks = frame.Checks ?? Checks,
            Sheets = frame.Sheets ?? Sheets,
            SharedExercise = frame.SharedExercise ?? SharedExercise,
            Library = frame.Library ?? Library,
            Links = frame.Links ?? Links,
        };
    }

    private static T? Changed<T>(T now, T earlier)
        where T : class => now.Equals(earlier) ? null : now;

    // Nothing that names a person or a file.
    private SessionView ForAudience() => new()
    {
        Setup = Setup,
        Source = Source,
        Problems = Problems,
        Program = Program,
        Lines = Lines,
        Run = Run,
        Machine = Machine,
        Marks = Marks,
        Gesture = Gesture.ForAudience(),
    };

    private SessionView ForGuests() => ForAudience() with
    {
        Log = Log,
        Standing = Standing,
        File = File,
        Room = Room,
        Chat = Chat,
        Gesture = Gesture,
        Case = Case,
    };

    private SessionView ForOwnerAndStaff() => ForGuests() with
    {
        Checks = Checks,
        Sheets = Sheets,
        SharedExercise = SharedExercise,
        Library = Library,
        Links = Links,
    };

    private MachineState MachineFor(MachineSetup setup) =>
        setup.Machine == Setup.Machine ? Machine : MachineState.Blank(setup.Definition());
}
