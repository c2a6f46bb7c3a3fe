namespace Ens.Machine;

/// <summary>A memory at one moment: the pages ever written, in address order. Nothing writes to them again.</summary>
internal sealed record MemorySnapshot(int CellBytes, MemoryPage[] Pages)
{
    public const int PageBytes = 2048;
}

/// <summary>One page of exactly <see cref="MemorySnapshot.PageBytes"/> bytes.</summary>
internal readonly record struct MemoryPage(int Index, byte[] Bytes);
