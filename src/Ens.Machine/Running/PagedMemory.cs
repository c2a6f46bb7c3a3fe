using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ens.Machine;

/// <summary>
/// Sparse memory in copy-on-write pages. A snapshot freezes the pages and shares them, so a page is dirty exactly
/// when it is a different array from the snapshot's: a checkpoint or a diff costs what changed.
/// </summary>
internal abstract class PagedMemory(int cells)
{
    public int Cells => cells;

    public abstract uint Read(int address);

    public abstract void Write(int address, uint value);

    public abstract MemorySnapshot Snapshot();

    public abstract void Restore(MemorySnapshot snapshot);

    public void Load(ProgramImage program)
    {
        foreach (var (start, values) in program.Segments)
        {
            for (var i = 0; i < values.Count; i++)
            {
                Write(start + i, values[i]);
            }
        }
    }
}

/// <summary>Memory of <typeparamref name="T"/> cells, with the indexer that a CPU's loop uses.</summary>
internal sealed class PagedMemory<T> : PagedMemory
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    private static readonly byte[] _zeroPage = new byte[MemorySnapshot.PageBytes];

    private readonly byte[][] _readable;

    // An entry is null while its page is shared with a snapshot. The first write then copies the page.
    private readonly byte[]?[] _writable;

    private readonly List<int> _usedPages = [];
    private MemorySnapshot? _unchangedSince;

    public PagedMemory(int cells)
        : base(cells)
    {
        _readable = new byte[(cells + PageCells - 1) / PageCells][];
        _writable = new byte[_readable.Length][];
        Array.Fill(_readable, _zeroPage);
    }

    private static int PageCells => MemorySnapshot.PageBytes / Unsafe.SizeOf<T>();

    public T this[int address]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Cell(_readable[PageOf(address)], address);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => Cell(_writable[PageOf(address)] ?? Unshare(PageOf(address)), address) = value;
    }

    /// <summary>The page that holds <paramref name="address"/>. It sees later writes until one of them unshares it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> PageAround(int address, out int start)
    {
        start = address & -PageCells;
        return MemoryMarshal.CreateReadOnlySpan(ref Cell(_readable[PageOf(address)], 0), PageCells);
    }

    /// <summary>Writes with no call, or returns false because the page is shared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(int address, T value)
    {
        if (_writable[PageOf(address)] is not { } page)
        {
            return false;
        }

        Cell(page, address) = value;
        return true;
    }

    public override uint Read(int address) => uint.CreateTruncating(this[address]);

    public override void Write(int address, uint value) => this[address] = T.CreateTruncating(value);

    /// <summary>A cell that can be written with no call: a null reference while its page is shared, or past the last page.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T OwnedCell(int address)
    {
        var (pages, page) = (_writable, PageOf(address));
        return ref (uint)page < (uint)pages.Length && pages[page] is { } owned ? ref Cell(owned, address) : ref Unsafe.NullRef<T>();
    }

    public override MemorySnapshot Snapshot()
    {
        if (_unchangedSince is null)
        {
            _usedPages.Sort();
            _usedPages.ForEach(page => _writable[page] = null);
            _unchangedSince = new(Unsafe.SizeOf<T>(), [.. _usedPages.Select(page => new MemoryPage(page, _readable[page]))]);
        }

        return _unchangedSince;
    }

    public override void Restore(MemorySnapshot snapshot)
    {
        _usedPages.ForEach(page => (_readable[page], _writable[page]) = (_zeroPage, null));
        _usedPages.Clear();
        foreach (var (page, bytes) in snapshot.Pages)
        {
            _readable[page] = bytes;
            _usedPages.Add(page);
        }

        _unchangedSince = snapshot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PageOf(int address) => (int)((uint)address / (uint)PageCells);

    // Safe without a bounds check: every page has PageBytes bytes, and the mask keeps the offset inside one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T Cell(byte[] page, int address) =>
        ref Unsafe.Add(ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(page)), (uint)(address & (PageCells - 1)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private byte[] Unshare(int page)
    {
        if (_readable[page] == _zeroPage)
        {
            _usedPages.Add(page);
        }

        _unchangedSince = null;
        return _writable[page] = _readable[page] = (byte[])_readable[page].Clone();
    }
}
