namespace Ens.Cli;

/// <summary>A file or a folder on disk, which may not exist.</summary>
/// <param name="path">Where it is.</param>
/// <param name="leaveOut">The file of results, which an earlier run may have left among the submissions.</param>
internal sealed class DiskEntry(string path, string? leaveOut) : Entry(path, NameOf(path))
{
    public override bool IsFolder { get; } = Directory.Exists(path);

    public override byte[] Read(UnpackLimit limit) => UserFiles.Read(Path, SourceLimits.Default);

    protected override IEnumerable<Entry> Children(UnpackLimit limit)
    {
        if (IsZip)
        {
            return ZipEntry.Open(limit.KeepOpen(UserFiles.Open(Path)), Path, depth: 1, limit);
        }

        try
        {
            // A link to a folder may lead back to one of its parents.
            return new DirectoryInfo(Path).GetFileSystemInfos()
                .Where(child => child is not DirectoryInfo { LinkTarget: not null })
                .Where(child => leaveOut is null || !UserFiles.AreSame(child.FullName, leaveOut))
                .Select(child => new DiskEntry(System.IO.Path.Join(Path, child.Name), leaveOut));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(ShellText.CannotRead.With(failure.Message), Path);
        }
    }

    private static string NameOf(string path) => System.IO.Path.GetFileName(System.IO.Path.TrimEndingDirectorySeparator(path));
}
