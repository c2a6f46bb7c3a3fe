namespace Classroom.Grains;

/// <summary>The open program.</summary>
/// <param name="IsEdited">True when its text is no longer the one it was opened with.</param>
public sealed record OpenFileView(string Name, SaveState Save, bool IsEdited = false)
{
    public static OpenFileView None { get; } = new("", SaveState.Saved);
}

public enum SaveState
{
    /// <summary>The source in this view is on disk.</summary>
    Saved,

    Saving,

    /// <summary>Storage is failing. Nothing is lost while the server keeps trying.</summary>
    NotSaved,
}

/// <summary>A student's programs. The open one is listed from the first time a version of it is kept.</summary>
/// <param name="Offered">A program that staff have sent and the student has not opened yet.</param>
public sealed record LibraryView(IReadOnlyList<ProgramEntry> Programs, string? Offered = null)
{
    public static LibraryView Empty { get; } = new([]);
}

/// <param name="Versions">Oldest first.</param>
public sealed record ProgramEntry(string Name, IReadOnlyList<VersionEntry> Versions);

public sealed record VersionEntry(int Id, DateTimeOffset At, int Lines);
