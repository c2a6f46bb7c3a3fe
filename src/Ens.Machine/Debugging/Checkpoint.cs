namespace Ens.Machine;

/// <summary>The complete state of a run at one step, from which a replay can start.</summary>
/// <param name="Step">How many instructions had completed.</param>
/// <param name="Events">How many outside events had happened.</param>
/// <param name="Attempted">Whether the next instruction had been tried, and had not completed.</param>
/// <param name="Wanted">What the program was waiting for.</param>
/// <param name="Cpu">What <see cref="Cpu.Save"/> wrote.</param>
/// <param name="Memories">The CPU's memories.</param>
/// <param name="Console">The console.</param>
internal sealed record Checkpoint(
    long Step, long Events, bool Attempted, InputKind? Wanted, byte[] Cpu, MemorySnapshot[] Memories, ConsoleText Console)
{
    private const int FixedBytes = 256;
    private const int PageEntryBytes = 16;

    // When this is set, the checkpoint must be unpacked before its console is used.
    private byte[]? _packedConsole;

    /// <summary>How much the console had shown, which is known even when it is packed.</summary>
    public long Characters { get; } = Console.End;

    public CpuState State => new(Cpu, Memories);

    public long Distance => DistanceOf(Step, Events, Characters);

    /// <summary>Roughly what it costs to replay a run this far, in plain instructions. It only ever grows along a run.</summary>
    public static long DistanceOf(long step, long events, long characters) => step + (events * 1024) + characters;

    public Checkpoint Packed() => this with
    {
        Console = ConsoleText.Empty,
        _packedConsole = Compressed.Write(writer => Console.Save(writer, ConsoleText.Empty)),
    };

    public Checkpoint Unpacked() => _packedConsole is null
        ? this
        : this with { Console = Compressed.Read(_packedConsole, ConsoleText.Empty.LoadLater), _packedConsole = null };

    /// <summary>The memory that would be freed by forgetting this checkpoint and keeping <paramref name="next"/>.</summary>
    public long BytesApartFrom(Checkpoint next)
    {
        var bytes = FixedBytes + Cpu.Length + (_packedConsole?.Length ?? 0) + Console.BytesApartFrom(next.Console);
        foreach (var (mine, theirs) in Memories.Zip(next.Memories).Where(pair => pair.First.Pages != pair.Second.Pages))
        {
            var pages = theirs.PagesApartFrom(mine).Count(page => page.Old != SnapshotCells.ZeroPage);
            bytes += ((long)pages * MemorySnapshot.PageBytes) + (mine.Pages.Length * PageEntryBytes);
        }

        return bytes;
    }
}
