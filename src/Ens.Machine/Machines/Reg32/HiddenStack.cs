using System.Runtime.CompilerServices;

namespace Ens.Machine.Reg32;

/// <summary>A stack outside the machine's memory. Its entries are paged too, so it costs what it has held.</summary>
internal sealed class HiddenStack
{
    private const int Capacity = 1 << 20;

    public GrowingMemory Entries { get; } = new(Capacity);

    public int Depth { get; set; }

    public bool IsEmpty => Depth == 0;

    public bool IsFull => Depth == Capacity;

    public int Top => IsEmpty ? 0 : (int)Entries[Depth - 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(int value) => Entries[Depth++] = (uint)value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Pop() => (int)Entries[--Depth];
}
