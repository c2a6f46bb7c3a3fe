using System.Text.Json.Serialization;

namespace Classroom.Grains;

/// <summary>The students of a list file, in its order.</summary>
/// <param name="HasGroups">False when the file has no column of groups, so that the seats keep theirs.</param>
[Alias("class-list")]
public sealed record ClassList(IReadOnlyList<ListedStudent> Students, bool HasGroups);

/// <param name="Row">The row of the file, from 1, as an editor or a spreadsheet numbers it.</param>
/// <param name="Name">Given name first.</param>
public sealed record ListedStudent(int Row, string Name, string? StudentId = null, string? Email = null, string? Group = null);

/// <summary>What importing a list does.</summary>
/// <param name="NotInFile">How many students of the class the file does not name. They stay as they are.</param>
/// <param name="Saved">False when the change holds but is not on disk yet. The server keeps trying.</param>
[Alias("import-report")]
public sealed record ImportReport(IReadOnlyList<ImportedStudent> Students, int NotInFile, bool Saved = true)
{
    public int Added => Students.Count(student => student.Change == SeatChange.Added);

    public int Updated => Students.Count(student => student.Change == SeatChange.Updated);

    public int Unchanged => Students.Count(student => student.Change == SeatChange.Unchanged);
}

/// <summary>A row of the file, with the details that its seat has after the import.</summary>
public sealed record ImportedStudent(int Row, SeatChange Change, string Name, string? StudentId, string? Email, string? Group)
{
    /// <summary>The name that the seat had, when the list changes it or the student joined before being listed.</summary>
    public string? FormerName { get; init; }

    /// <summary>Importing a list does not readmit a removed student.</summary>
    public bool IsRemoved { get; init; }
}

public enum SeatChange
{
    Added,
    Updated,
    Unchanged,
}

/// <summary>A student as the roster lists them. Every key is written, so that a script can read it as a table.</summary>
[Alias("roster-entry")]
public sealed record RosterEntry(
    string SessionId,
    string Name,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] string? StudentId,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] string? Email,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] string? Group);
