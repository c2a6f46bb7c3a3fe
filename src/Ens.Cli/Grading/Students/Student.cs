namespace Ens.Cli;

/// <summary>One student of a download.</summary>
/// <param name="Name">The full name in a Moodle download; otherwise the name of their folder or file.</param>
/// <param name="MoodleId">Null unless the download is Moodle's.</param>
/// <param name="Path">Their folder, or what the names of their files start with.</param>
/// <param name="Entries">Their folders, zips and files.</param>
internal sealed record Student(string Name, string? MoodleId, string Path, IReadOnlyList<Entry> Entries);
