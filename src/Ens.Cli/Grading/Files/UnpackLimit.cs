using System.Collections.Concurrent;

namespace Ens.Cli;

/// <summary>
/// Counts what is unpacked from zips, and closes them at the end. Each submission has a limit of its own, so that one
/// student's oversized zip fails only their row, and it counts towards the limit of the whole command.
/// </summary>
internal sealed class UnpackLimit : IDisposable
{
    private const long Mebibyte = 1024 * 1024;
    private const long MostBytesAtOnce = 100 * Mebibyte;

    private readonly UnpackLimit? _whole;
    private readonly long _mostBytes;
    private readonly int _mostEntries;
    private readonly ConcurrentBag<Stream> _open = [];
    private long _bytes;
    private long _entries;

    private UnpackLimit(long mostBytes, int mostEntries, UnpackLimit? whole)
    {
        _mostBytes = mostBytes;
        _mostEntries = mostEntries;
        _whole = whole;
    }

    public static UnpackLimit ForCommand() => new(mostBytes: 4096 * Mebibyte, mostEntries: 500_000, whole: null);

    public UnpackLimit ForSubmission() => new(MostBytesAtOnce, mostEntries: 10_000, whole: this);

    public Stream KeepOpen(Stream zip)
    {
        _open.Add(zip);
        return zip;
    }

    /// <summary>Counts a file that is about to be unpacked. One that is refused for its own size is not counted.</summary>
    public void CountBytes(long bytes, string path)
    {
        if (bytes is < 0 or > MostBytesAtOnce)
        {
            throw new UsageException(GradeText.UnpacksTooMuch.With(MostBytesAtOnce / Mebibyte), path);
        }

        Interlocked.Add(ref _bytes, bytes);
        ThrowIfPassed(path);
        _whole?.CountBytes(bytes, path);
    }

    /// <summary>Counts the entries of a zip. One that is refused for its own number is not counted.</summary>
    public void CountEntries(int entries, string path)
    {
        if (entries > _mostEntries)
        {
            throw new UsageException(GradeText.TooManyEntries.With(_mostEntries), path);
        }

        Interlocked.Add(ref _entries, entries);
        ThrowIfPassed(path);
        _whole?.CountEntries(entries, path);
    }

    public void ThrowIfPassed(string path)
    {
        if (Interlocked.Read(ref _bytes) > _mostBytes)
        {
            throw new UsageException(GradeText.UnpacksTooMuch.With(_mostBytes / Mebibyte), path);
        }

        if (Interlocked.Read(ref _entries) > _mostEntries)
        {
            throw new UsageException(GradeText.TooManyEntries.With(_mostEntries), path);
        }
    }

    public void Dispose()
    {
        foreach (var zip in _open)
        {
            zip.Dispose();
        }
    }
}
