namespace Ens.Machine;

/// <summary>Stores a checkpoint as its difference from an earlier one of the same run.</summary>
internal static class CheckpointFormat
{
    private const byte NothingWanted = byte.MaxValue;
    private const int NoMorePages = -1;

    // How many unchanged bytes at the end of a page are skipped at a time.
    private const int Stride = 64;

    public static void Write(BinaryWriter writer, Checkpoint checkpoint, Checkpoint earlier)
    {
        writer.Write(checkpoint.Step);
        writer.Write(checkpoint.Events);
        writer.Write(checkpoint.Attempted);
        writer.Write((byte?)checkpoint.Wanted ?? NothingWanted);
        writer.Write(checkpoint.Cpu.Length);
        writer.Write(checkpoint.Cpu);
        for (var i = 0; i < checkpoint.Memories.Length; i++)
        {
            WritePages(writer, checkpoint.Memories[i], earlier.Memories[i]);
        }

        checkpoint.Console.Save(writer, earlier.Console);
    }

    public static Checkpoint Read(BinaryReader reader, Checkpoint earlier) => new(
        reader.ReadInt64(),
        reader.ReadInt64(),
        reader.ReadBoolean(),
        reader.ReadByte() is not NothingWanted and var wanted ? (InputKind)wanted : null,
        reader.ReadBytes(reader.ReadInt32()),
        [.. earlier.Memories.Select(memory => ReadPages(reader, memory))],
        earlier.Console.LoadLater(reader));

    // A page that was written is listed even if it ended up the same: a search for a writer skips the pages that are shared.
    private static void WritePages(BinaryWriter writer, MemorySnapshot memory, MemorySnapshot earlier)
    {
        foreach (var (index, old, now) in memory.PagesApartFrom(earlier))
        {
            var start = now.AsSpan().CommonPrefixLength(old);
            var end = now.Length;
            while (end - Stride >= start && now.AsSpan(end - Stride, Stride).SequenceEqual(old.AsSpan(end - Stride, Stride)))
            {
                end -= Stride;
            }

            while (end > start && now[end - 1] == old[end - 1])
            {
                end--;
            }

            writer.Write(index);
            writer.Write((ushort)start);
            writer.Write((ushort)(end - start));
            writer.Write(now.AsSpan(start..end));
        }

        writer.Write(NoMorePages);
    }

    private static MemorySnapshot ReadPages(BinaryReader reader, MemorySnapshot earlier)
    {
        var pages = new Dictionary<int, byte[]>();
        while (reader.ReadInt32() is not NoMorePages and var index)
        {
            var page = pages[index] = [.. earlier.PageAt(index * earlier.PageCells())];
            reader.ReadExactly(page.AsSpan(reader.ReadUInt16(), reader.ReadUInt16()));
        }

        return pages.Count == 0 ? earlier : earlier.WithPages(pages);
    }
}
