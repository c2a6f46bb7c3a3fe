using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ens.Machine.Reg32;

/// <summary>
/// Words of which only a first stretch is mapped, growing to the highest one written. Page tables for all of this machine's
/// memory and stacks would cost every session 192 KB, and most programs stay near address 0.
/// </summary>
internal sealed class GrowingMemory(int cells) : PagedMemory(cells)
{
    private const int PageCells = MemorySnapshot.PageBytes / sizeof(uint);

    private PagedMemory<uint> _mapped = new(PageCells);

    public uint this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => index < _mapped.Cells ? _mapped[index] : 0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => (index < _mapped.Cells ? _mapped : Grow(index))[index] = value;
    }

    public override uint Read(int address) => this[address];

    public override void Write(int address, uint value) => this[address] = value;

    public override MemorySnapshot Snapshot() => _mapped.Snapshot();

    public override void Restore(MemorySnapshot snapshot)
    {
        var highest = snapshot.Pages is [.., var last] ? last.Index * PageCells : 0;
        (highest < _mapped.Cells ? _mapped : Grow(highest)).Restore(snapshot);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private PagedMemory<uint> Grow(int index)
    {
        var larger = new PagedMemory<uint>(Math.Min((int)BitOperations.RoundUpToPowerOf2((uint)index + 1), Cells));
        larger.Restore(_mapped.Snapshot());
        return _mapped = larger;
    }
}
