namespace Classroom.Web;

/// <summary>The students in one table, and how they were read.</summary>
/// <param name="Header">Null when the table has none, and its columns were told from their values.</param>
/// <param name="Columns">The index of each column that was read.</param>
/// <param name="SkippedRows">The numbers of the rows that have text and name no student, such as a title or a total.</param>
internal sealed record ListReading(
    ListTable Table, ListRow? Header, IReadOnlyDictionary<ListField, int> Columns, IReadOnlyList<int> SkippedRows, ClassList List)
{
    /// <param name="mostStudents">Reading stops past this many, so that a list that cannot be imported is refused quickly.</param>
    public static ListReading Of(ListTable table, int mostStudents)
    {
        var header = ListHeader.Find(table);
        ListRow[] rows = [.. header is null ? ListGuess.WithoutTitle(table.Rows) : table.Rows.Where(row => row.Number > header.Row.Number)];
        if (rows.Length == 0)
        {
            throw new RefusedException("list-empty");
        }

        var columns = header?.Columns(rows) ?? ListGuess.Columns(rows);
        List<int> skipped = [.. table.Rows.Select(row => row.Number).Where(number => number < (header?.Row ?? rows[0]).Number)];
        List<ListedStudent> students = [];
        HashSet<(string, string?, string?)> people = [];
        foreach (var row in rows)
        {
            var reader = new RowReader(row, columns);
            if (reader.IsNote)
            {
                skipped.Add(row.Number);
                continue;
            }

            // A separator inside a value that is not quoted moves every cell after it.
            if (header?.Row.Cells.Length is { } width && row.Filled().Last() >= width)
            {
                throw new RefusedException("list-extra-cells", row.Number, row.Filled().Last() + 1, width);
            }

            var student = reader.Read();
            students.Add(student);
            if (people.Add((student.Name, student.StudentId, student.Email)) && people.Count > mostStudents)
            {
                throw new RefusedException("list-too-many", mostStudents);
            }
        }

        return students.Count == 0
            ? throw new RefusedException("list-empty")
            : new(table, header?.Row, columns, skipped, new(students, HasGroups: columns.ContainsKey(ListField.Group)));
    }
}
