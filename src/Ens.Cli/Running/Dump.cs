namespace Ens.Cli;

/// <summary>The cells that one <c>--dump START:COUNT</c> asks for.</summary>
internal sealed record Dump(int Start, int Count)
{
    public static Dump Parse(string text, MemoryShape memory)
    {
        if (text.Split(':') is not [var first, var second]
            || Numbers.Parse(first) is not (>= 0 and var start)
            || Numbers.Parse(second) is not (>= 0 and var count))
        {
            throw new UsageException(RunText.BadDump.With(text));
        }

        return start < memory.Cells && count <= memory.Cells - start
            ? new((int)start, (int)count)
            : throw new UsageException(RunText.DumpOutside.With(text, memory.Cells - 1));
    }

    public IEnumerable<uint> Read(PagedMemory memory) => Enumerable.Range(Start, Count).Select(memory.Read);
}
