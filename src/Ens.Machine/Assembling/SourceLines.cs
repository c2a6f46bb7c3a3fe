namespace Ens.Machine;

/// <summary>
/// Splits a source into lines lazily. Each line can then be collected in generation 0, whereas a list of 100,000 lines
/// would be copied by every garbage collection during the assembly.
/// </summary>
internal static class SourceLines
{
    /// <summary>Lines end in LF, CR LF or CR. There is always a last one, which may be empty.</summary>
    public static IEnumerable<LineScanner> Of(string source)
    {
        // Text pasted into a page or sent to the hub has not been through the file reader.
        var rest = source.TrimStart('\uFEFF').TrimEnd('\u001A').AsMemory();
        var number = 1;
        while (rest.Span.IndexOfAny('\r', '\n') is >= 0 and var end)
        {
            yield return new(rest[..end].ToString(), number++);
            rest = rest[(end + (rest.Span[end..] is ['\r', '\n', ..] ? 2 : 1))..];
        }

        yield return new(rest.ToString(), number);
    }
}
