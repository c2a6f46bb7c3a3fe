using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Ens.Machine;

/// <summary>What is stored of a debugger.</summary>
internal sealed record SavedRun(Timeline Timeline, Checkpoint Current, bool HasStarted, Overwrite? FaultCause);

/// <summary>Changes the uncompressed body of a saved run from one version of the format to the next.</summary>
internal delegate byte[] SavedRunUpgrade(MachineDefinition machine, byte[] body);

/// <summary>
/// The stored form of a run: a version byte, a CRC-32C, whether the CPU is live, and a Brotli body. The body has the events
/// and three checkpoints (the first, a recent one for stepping back, and the current one), each as its difference from
/// the one before. Replay rebuilds the others when they are wanted.
/// </summary>
internal sealed class SavedRunFormat(MachineDefinition machine, ProgramImage program, Cpu freshCpu)
{
    private const int CheckedFrom = 1 + sizeof(uint);
    private const int HeaderBytes = CheckedFrom + 1;

    private uint? _fingerprint;

    /// <summary>
    /// The step at index 0 upgrades from version 1. Add a step for any change to the body or to what a CPU saves, which also
    /// raises the version that is written.
    /// </summary>
    public IReadOnlyList<SavedRunUpgrade> Upgrades { get; init; } = [];

    /// <summary>The memories as the program was loaded, which is why they need not be stored.</summary>
    public MemorySnapshot[] Loaded { get; } = [.. freshCpu.Memories.Select(memory => memory.Snapshot())];

    private byte Version => (byte)(Upgrades.Count + 1);

    /// <summary>Starts the checksum, so that another machine's or program's bytes fail it.</summary>
    private uint Fingerprint => _fingerprint ??= Loaded.SelectMany(memory => memory.Pages).Aggregate(
        program.Code.Aggregate(Checksum(uint.MaxValue, Encoding.UTF8.GetBytes(machine.Id)), BitOperations.Crc32C),
        (sum, page) => Checksum(sum, page.Bytes));

    private Checkpoint Origin => new(0, 0, false, null, [], Loaded, ConsoleText.Empty);

    /// <summary>Needed to build the CPU, and so read before anything is checked.</summary>
    public static bool IsLive(byte[] bytes) => bytes.ElementAtOrDefault(CheckedFrom) != 0;

    public byte[] Write(SavedRun run)
    {
        byte[] bytes =
            [Version, 0, 0, 0, 0, freshCpu.Options.Live ? (byte)1 : (byte)0, .. Compressed.Write(writer => WriteBody(writer, run))];
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(1), Checksum(Fingerprint, bytes.AsSpan(CheckedFrom)));
        return bytes;
    }

    public SavedRun Read(byte[] bytes, long historyBytes)
    {
        if (bytes.Length <= HeaderBytes || bytes[0] == 0 || bytes[0] > Version)
        {
            throw new InvalidDataException($"This is not a saved run of version {Version} or earlier.");
        }

        if (BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(1)) != Checksum(Fingerprint, bytes.AsSpan(CheckedFrom)))
        {
            throw new InvalidDataException("The saved run is damaged, or belongs to another machine or program.");
        }

        var body = Upgrades.Skip(bytes[0] - 1)
            .Aggregate(Compressed.Read(bytes[HeaderBytes..], ReadToEnd), (older, upgrade) => upgrade(machine, older));
        using var reader = new BinaryReader(new MemoryStream(body));
        return ReadBody(reader, historyBytes);
    }

    private static byte[] ReadToEnd(BinaryReader reader)
    {
        using var bytes = new MemoryStream();
        reader.BaseStream.CopyTo(bytes);
        return bytes.ToArray();
    }

    private static uint Checksum(uint sum, ReadOnlySpan<byte> bytes)
    {
        var words = MemoryMarshal.Cast<byte, ulong>(bytes);
        foreach (var word in words)
        {
            sum = BitOperations.Crc32C(sum, word);
        }

        foreach (var rest in bytes[(words.Length * sizeof(ulong))..])
        {
            sum = BitOperations.Crc32C(sum, rest);
        }

        return sum;
    }

    private void WriteBody(BinaryWriter writer, SavedRun run)
    {
        var timeline = run.Timeline;
        var (first, recent) = (timeline.First.Unpacked(), timeline.Before(run.Current.Step).Unpacked());
        CheckpointFormat.Write(writer, first, Origin);
        CheckpointFormat.Write(writer, recent, first);
        CheckpointFormat.Write(writer, run.Current, recent);
        writer.Write(timeline.LastStep);
        writer.Write(timeline.EndsInAttempt);
        writer.Write(timeline.Events.Count);
        long step = 0;
        foreach (var happened in timeline.Events)
        {
            happened.Save(writer, step);
            step = happened.Step;
        }

        writer.Write(run.HasStarted);
        writer.Write(run.FaultCause is not null);
        if (run.FaultCause is { } cause)
        {
            writer.Write(cause.Step);
            writer.Write(cause.Address);
        }
    }

    private SavedRun ReadBody(BinaryReader reader, long historyBytes)
    {
        var timeline = new Timeline(CheckpointFormat.Read(reader, Origin), historyBytes);
        var recent = CheckpointFormat.Read(reader, timeline.First);
        var current = CheckpointFormat.Read(reader, recent);
        timeline.Add(recent, mayForget: false);
        timeline.EndAt(reader.ReadInt64(), reader.ReadBoolean());
        for (long left = reader.ReadInt32(), step = 0; left > 0; left--)
        {
            timeline.Add(OutsideEvent.Load(reader, step));
            step = timeline.Events[^1].Step;
        }

        return new(
            timeline, current, reader.ReadBoolean(), reader.ReadBoolean() ? new(reader.ReadInt64(), reader.ReadInt32()) : null);
    }
}
