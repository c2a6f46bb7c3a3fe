using System.IO.Enumeration;

namespace Ens.Cli;

/// <summary>A file to grade, or a folder that could not be listed and why.</summary>
internal sealed record Submission(string Path, string? Failure = null);

internal static class Submissions
{
    /// <summary>The files named, and those in the folders named whose names match <paramref name="pattern"/>, each once.</summary>
    public static List<Submission> Find(IEnumerable<string> paths, string pattern) =>
    [
        .. paths.SelectMany(path => Directory.Exists(path) ? Inside(path, pattern) : [new(path)])
            .DistinctBy(file => file.Path == "" ? "" : Path.GetFullPath(file.Path)),
    ];

    private static IEnumerable<Submission> Inside(string folder, string pattern)
    {
        FileSystemInfo[] entries;
        try
        {
            entries = new DirectoryInfo(folder).GetFileSystemInfos();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [new(folder, ShellText.CannotRead.With(failure.Message))];
        }

        var sorted = entries.Where(entry => !IsClutter(entry.Name)).OrderBy(entry => entry.Name, StringComparer.Ordinal);
        return sorted.SelectMany(entry => entry switch
        {
            // A link to a folder may lead back to one of its parents.
            DirectoryInfo => entry.LinkTarget is null ? Inside(Path.Join(folder, entry.Name), pattern) : [],
            _ => FileSystemName.MatchesSimpleExpression(pattern, entry.Name) ? [new(Path.Join(folder, entry.Name))] : [],
        });
    }

    private static bool IsClutter(string name) =>
        name is ['.', ..] or "__MACOSX" or "Thumbs.db" or "desktop.ini"
            || name.EndsWith(ExerciseFile.Extension, StringComparison.OrdinalIgnoreCase);
}
