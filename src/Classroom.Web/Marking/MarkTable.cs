namespace Classroom.Web;

/// <summary>The rows of <c>marks.csv</c>. A mark is a number or nothing, because Moodle's import stops at any other text.</summary>
internal static class MarkTable
{
    /// <param name="hasDecimalComma">True for a reader whose Excel would take 8.5 as text or as a date.</param>
    public static IEnumerable<string[]> Rows(Board board, IReadOnlyList<MarkedStudent> students, bool hasDecimalComma)
    {
        var columns = Columns(board).ToList();
        var hasNotes = students.Any(student => NoteOn(student.Marks).Length > 0);
        string[] noteHeader = hasNotes ? [GradesText.Note] : [];
        List<string> headers = [ClassText.StudentName, ClassText.StudentId, MarkText.Email, ClassText.Group];
        foreach (var header in columns.Select(column => column.Header).Concat(noteHeader))
        {
            headers.Add(UserText.Unique(header, headers));
        }

        yield return [.. headers];
        foreach (var (student, marks) in students)
        {
            var cells = columns.Select(column => Cell(marks is null ? null : column.Of(marks), hasDecimalComma));
            string[] note = hasNotes ? [NoteOn(marks)] : [];
            yield return [student.Name, student.StudentId ?? "", student.Email ?? "", student.Group ?? "", .. cells, .. note];
        }
    }

    /// <summary>The exercises of each sheet, then those in no sheet, then the sheets.</summary>
    private static IEnumerable<Column> Columns(Board board)
    {
        var titles = board.Exercises.ToDictionary(entry => entry.Id, entry => entry.Title);
        HashSet<string> inSheets = [];
        foreach (var sheet in board.Sheets)
        {
            foreach (var id in sheet.ExerciseIds)
            {
                var header = inSheets.Add(id) ? titles[id] : $"{titles[id]} ({sheet.Title})";
                yield return new(header, marks => Settled(marks.Of(sheet.Id)?.Of(id)));
            }
        }

        foreach (var entry in board.Exercises.Where(entry => !inSheets.Contains(entry.Id)))
        {
            yield return new(entry.Title, marks => Settled(marks.OtherExercises.FirstOrDefault(mark => mark.ExerciseId == entry.Id)));
        }

        foreach (var sheet in board.Sheets)
        {
            yield return new(sheet.Title, marks => marks.Of(sheet.Id) is { IsChecking: false } mark ? mark.Points : null);
        }
    }

    private static decimal? Settled(ExerciseMark? mark) => mark is { IsChecking: false } ? mark.Points : null;

    private static string NoteOn(StudentMarks? marks) =>
        marks is null ? GradesText.Unread
        : marks.Sheets.Any(mark => mark.IsChecking) || marks.OtherExercises.Any(mark => mark.IsChecking) ? GradesText.StillChecking
        : "";

    private static string Cell(decimal? points, bool hasDecimalComma) =>
        PointsValue.Write(points)?.Replace('.', hasDecimalComma ? ',' : '.') ?? "";

    private sealed record Column(string Header, Func<StudentMarks, decimal?> Of);
}
