namespace Classroom.Host.Storage;

/// <summary>One stored state of one grain.</summary>
internal sealed class GrainRow
{
    /// <summary>The name that the grain gives its state, such as "session".</summary>
    public required string Name { get; init; }

    public required string Key { get; init; }

    /// <summary>The <c>StoredFormat</c> number of the program that wrote <see cref="Json"/>.</summary>
    public required int Format { get; init; }

    /// <summary>Counts the writes, so that one based on an older copy is refused.</summary>
    public required long Version { get; init; }

    /// <summary>Who wrote last; see <see cref="RowTag"/>.</summary>
    public required string Writer { get; init; }

    public required string Json { get; init; }
}
