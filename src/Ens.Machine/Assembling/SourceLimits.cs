namespace Ens.Machine;

/// <summary>How much source an assembler takes.</summary>
public sealed record SourceLimits
{
    /// <summary>The limits used when none are given.</summary>
    public static SourceLimits Default { get; } = new();

    /// <summary>The size of the source in UTF-8.</summary>
    public int Bytes { get; init; } = 2 * 1024 * 1024;

    /// <summary>The number of lines.</summary>
    public int Lines { get; init; } = 100_000;

    /// <summary>How deeply an expression may nest.</summary>
    public int Nesting { get; init; } = 200;

    /// <summary>How many diagnostics are reported.</summary>
    public int Diagnostics { get; init; } = 200;

    /// <summary>Which limit <paramref name="source"/> is past, or null.</summary>
    public Message? Check(string source)
    {
        if (System.Text.Encoding.UTF8.GetByteCount(source) > Bytes)
        {
            return new("source-too-large", Bytes);
        }

        var lineEnds = source.AsSpan().Count('\n') + source.AsSpan().Count('\r') - source.AsSpan().Count("\r\n");
        var unfinished = source is [.., not ('\n' or '\r')] ? 1 : 0;
        return lineEnds + unfinished > Lines ? new("source-too-long", Lines) : null;
    }
}
