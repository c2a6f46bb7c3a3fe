namespace Ens.Cli;

/// <summary>A file or a folder, on disk or inside a zip. One that cannot be listed or read throws <see cref="UsageException"/>.</summary>
/// <param name="path">Where it is. The path of something inside a zip goes on from the path of the zip.</param>
/// <param name="name">The last part of its path.</param>
internal abstract class Entry(string path, string name)
{
    public string Path => path;

    /// <summary>Its name with composed accents, which macOS stores as a letter followed by a mark.</summary>
    public string Name { get; } = Composed(name);

    public abstract bool IsFolder { get; }

    public bool IsZip => !IsFolder && Name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    public bool HoldsFiles => IsFolder || IsZip;

    /// <summary>Whether a name is that of a hidden file, a file that the operating system made, or an exercise.</summary>
    public static bool IsClutter(string name) =>
        name is ['.', ..] or "__MACOSX" or "Thumbs.db" or "desktop.ini"
            || name.EndsWith(ExerciseFile.Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>What a folder or a zip holds, without clutter, in the order of their names.</summary>
    public List<Entry> List(UnpackLimit limit) =>
    [
        .. Children(limit).Where(child => !IsClutter(child.Name) || MoodleName.Parse(child.Name) is not null)
            .OrderBy(child => child.Name, StringComparer.Ordinal),
    ];

    /// <summary>The bytes of a file that may be a program.</summary>
    public abstract byte[] Read(UnpackLimit limit);

    protected static string Composed(string name)
    {
        try
        {
            return name.Normalize();
        }
        catch (ArgumentException)
        {
            // A file name need not be valid Unicode.
            return name;
        }
    }

    protected abstract IEnumerable<Entry> Children(UnpackLimit limit);
}
