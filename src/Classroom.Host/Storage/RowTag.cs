using System.Globalization;

namespace Classroom.Host.Storage;

/// <summary>
/// A grain's ETag: the version of the row that it last saw (0 for none) and a random name for this copy of the state.
/// A commit can succeed while its answer is lost. The version then looks stale, but the row still bears this writer's name,
/// which proves that nobody else came between, so the retry is accepted.
/// </summary>
internal readonly record struct RowTag(long Version, string Writer)
{
    public static RowTag ForNewCopy(long version) => new(version, Guid.NewGuid().ToString("N"));

    public static RowTag Parse(string? etag) => etag?.Split(':') is [var version, var writer]
        ? new RowTag(long.Parse(version, CultureInfo.InvariantCulture), writer)
        : ForNewCopy(0);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Version}:{Writer}");
}
