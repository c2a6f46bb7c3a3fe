namespace Ens.Cli;

/// <summary>Reads and writes the files named on the command line; a failure is a <see cref="UsageException"/>.</summary>
internal static class UserFiles
{
    /// <summary>Stops one byte past the largest file that could be accepted, so a huge or endless one is refused quickly.</summary>
    public static byte[] Read(string path, SourceLimits limits)
    {
        try
        {
            using var file = Open(path, bufferSize: 0);
            var most = Math.Min(SourceReader.LargestFile(limits) + 1, Array.MaxLength);
            var bytes = new byte[file.CanSeek && file.Length > 0 ? Math.Min(file.Length, most) : most];
            Array.Resize(ref bytes, file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false));
            return bytes;
        }
        catch (Exception failure) when (IsAboutTheFile(failure))
        {
            throw Explain(path, ShellText.CannotRead.With(failure.Message));
        }
    }

    public static FileStream Open(string path, int bufferSize = 4096)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize);
        }
        catch (Exception failure) when (IsAboutTheFile(failure))
        {
            throw Explain(path, failure is FileNotFoundException or DirectoryNotFoundException
                ? ShellText.NoSuchFile
                : ShellText.CannotRead.With(failure.Message));
        }
    }

    /// <summary>Writes what was made from <paramref name="source"/>, but never over it.</summary>
    public static void Write(string path, byte[] bytes, string source)
    {
        try
        {
            if (AreSame(path, source))
            {
                throw new UsageException(ShellText.WouldOverwrite, path);
            }

            File.WriteAllBytes(path, bytes);
        }
        catch (Exception failure) when (IsAboutTheFile(failure))
        {
            throw Explain(path, ShellText.CannotWrite.With(failure.Message));
        }
    }

    public static bool AreSame(string path, string other)
    {
        var sameness = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return path != "" && other != "" && Path.GetFullPath(path).Equals(Path.GetFullPath(other), sameness);
    }

    private static bool IsAboutTheFile(Exception failure) => failure is IOException or UnauthorizedAccessException or ArgumentException;

    private static UsageException Explain(string path, string cause) => new(Directory.Exists(path) ? ShellText.IsFolder : cause, path);
}
