using System.Runtime.InteropServices;

namespace Ens.Machine;

/// <summary>Reads, compares and patches memory snapshots. A page that two snapshots share is never looked into.</summary>
internal static class SnapshotCells
{
    /// <summary>What a page that was never written holds.</summary>
    public static byte[] ZeroPage { get; } = new byte[MemorySnapshot.PageBytes];

    public static uint Read(this MemorySnapshot memory, int address) => memory.Cell(memory.PageAt(address), address);

    public static byte[] PageAt(this MemorySnapshot memory, int address) =>
        memory.Pages.AsSpan().BinarySearch(new PageNumber(address / memory.PageCells())) is >= 0 and var found
            ? memory.Pages[found].Bytes
            : ZeroPage;

    /// <summary>The pages that were written between two snapshots, though perhaps with the values they had.</summary>
    public static IEnumerable<(int Index, byte[] Old, byte[] New)> PagesApartFrom(this MemorySnapshot memory, MemorySnapshot earlier)
    {
        var (olds, news) = (earlier.Pages, memory.Pages);
        for (int o = 0, n = 0; olds != news && (o < olds.Length || n < news.Length);)
        {
            var index = Math.Min(o < olds.Length ? olds[o].Index : int.MaxValue, n < news.Length ? news[n].Index : int.MaxValue);
            var old = o < olds.Length && olds[o].Index == index ? olds[o++].Bytes : ZeroPage;
            var now = n < news.Length && news[n].Index == index ? news[n++].Bytes : ZeroPage;
            if (old != now)
            {
                yield return (index, old, now);
            }
        }
    }

    public static IEnumerable<CellChange> ChangesFrom(this MemorySnapshot memory, MemorySnapshot earlier)
    {
        foreach (var (index, old, now) in memory.PagesApartFrom(earlier))
        {
            for (var offset = 0; (offset += old.AsSpan(offset).CommonPrefixLength(now.AsSpan(offset))) < old.Length;)
            {
                var cell = offset / memory.CellBytes;
                yield return new((index * memory.PageCells()) + cell, memory.Cell(old, cell), memory.Cell(now, cell));
                offset = (cell + 1) * memory.CellBytes;
            }
        }
    }

    /// <summary>The changed cells as runs by their first address, or null when there are none.</summary>
    public static Dictionary<int, IReadOnlyList<uint>>? RunsFrom(this MemorySnapshot memory, MemorySnapshot earlier)
    {
        // Repeating a few unchanged cells is shorter than starting a run.
        const int LongestBridge = 3;
        Dictionary<int, IReadOnlyList<uint>>? runs = null;
        List<uint>? run = null;
        var next = 0;
        foreach (var (address, _, value) in memory.ChangesFrom(earlier))
        {
            if (run is null || address - next > LongestBridge)
            {
                (runs ??= [])[next = address] = run = [];
            }

            while (next++ < address)
            {
                run.Add(memory.Read(next - 1));
            }

            run.Add(value);
        }

        return runs;
    }

    public static MemorySnapshot WithRuns(this MemorySnapshot memory, IReadOnlyDictionary<int, IReadOnlyList<uint>> runs)
    {
        var copies = new Dictionary<int, byte[]>();
        foreach (var (start, values) in runs)
        {
            for (var i = 0; i < values.Count; i++)
            {
                var (index, cell) = Math.DivRem(start + i, memory.PageCells());
                var page = CollectionsMarshal.GetValueRefOrAddDefault(copies, index, out _) ??= [.. memory.PageAt(start + i)];
                for (var part = 0; part < memory.CellBytes; part++)
                {
                    page[(cell * memory.CellBytes) + part] = (byte)(values[i] >> (8 * part));
                }
            }
        }

        return memory.WithPages(copies);
    }

    public static MemorySnapshot WithPages(this MemorySnapshot memory, Dictionary<int, byte[]> pages) => memory with
    {
        Pages =
        [
            .. memory.Pages.Where(page => !pages.ContainsKey(page.Index))
                .Concat(pages.Select(page => new MemoryPage(page.Key, page.Value)))
                .OrderBy(page => page.Index),
        ],
    };

    public static int PageCells(this MemorySnapshot memory) => MemorySnapshot.PageBytes / memory.CellBytes;

    private static uint Cell(this MemorySnapshot memory, byte[] page, int address)
    {
        var offset = (address & (memory.PageCells() - 1)) * memory.CellBytes;
        return memory.CellBytes switch
        {
            1 => page[offset],
            2 => BitConverter.ToUInt16(page, offset),
            _ => BitConverter.ToUInt32(page, offset),
        };
    }

    private readonly struct PageNumber(int index) : IComparable<MemoryPage>
    {
        public int CompareTo(MemoryPage other) => index.CompareTo(other.Index);
    }
}
