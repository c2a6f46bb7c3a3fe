namespace Ens.Cli;

/// <summary>A file, or a folder or zip that could not be listed and why.</summary>
internal sealed record FoundFile(Entry Entry, string? Failure = null)
{
    /// <summary>The entry itself, or every file under it if <paramref name="opens"/> accepts it, and so on downwards.</summary>
    public static IEnumerable<FoundFile> Under(Entry entry, Func<Entry, bool> opens, UnpackLimit limit)
    {
        if (!opens(entry))
        {
            return [new(entry)];
        }

        try
        {
            return [.. entry.List(limit).SelectMany(child => Under(child, opens, limit))];
        }
        catch (UsageException unreadable)
        {
            return [new(entry, unreadable.Message)];
        }
    }
}
