using Ens.Machine;

namespace Classroom.Grains;

/// <summary>What changed in a <see cref="SessionView"/>. Source, machine, log and chat are differences; the rest replace.</summary>
[Alias("session-frame")]
public sealed record SessionFrame : Frame
{
    internal static SessionFrame Nothing { get; } = new();

    public MachineSetup? Setup { get; init; }

    public SourceEdit? Source { get; init; }

    public Problems? Problems { get; init; }

    public LoadedProgram? Program { get; init; }

    public LineMap? Lines { get; init; }

    public RunView? Run { get; init; }

    public MachineDelta? Machine { get; init; }

    public Marks? Marks { get; init; }

    public IReadOnlyList<LogEntry>? Log { get; init; }

    public Standing? Standing { get; init; }

    public OpenFileView? File { get; init; }

    public RoomView? Room { get; init; }

    public IReadOnlyList<ChatLine>? Chat { get; init; }

    public Gesture? Gesture { get; init; }

    public CaseView? Case { get; init; }

    public ChecksView? Checks { get; init; }

    public SheetsView? Sheets { get; init; }

    public SharedExercise? SharedExercise { get; init; }

    public LibraryView? Library { get; init; }

    public IReadOnlyList<ShareLinkView>? Links { get; init; }
}
