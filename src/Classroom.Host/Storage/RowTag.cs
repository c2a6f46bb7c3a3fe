using System.Globalization;

namespace Classroom.Host.Storage;

/// <summary>
/// A grain's ETag: the version of the row that it last saw (0 for none) and a random writer id for this copy of the state. A commit can
/// succeed while its response is lost. The version is then stale, but the row still has this writer's id, which proves that nobody else
/// has written since, so the retry is accepted.
/// </summary>
internal readonly record struct RowTag(long Version, string Writer)
{
    public static RowTag ForNewCopy(long version) => new(version, Guid.NewGuid().ToString("N"));

    public static RowTag Parse(string? etag) => etag?.Split(':') is [var version, var writer]
        ? new RowTag(long.Parse(version, CultureInfo.InvariantCulture), writer)
        : ForNewCopy(0);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Version}:{Writer}");
}
