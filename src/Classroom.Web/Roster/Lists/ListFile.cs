namespace Classroom.Web;

/// <summary>A file that should hold a class list. Its format is told from its bytes, never from its name.</summary>
internal sealed class ListFile
{
    private readonly ListTable[] _tables;
    private readonly int _mostStudents;

    private ListFile(ListTable[] tables, int mostStudents)
    {
        _tables = tables;
        _mostStudents = mostStudents;
    }

    /// <summary>The sheets that may hold the list; none for a text.</summary>
    public IReadOnlyList<string> Sheets => [.. _tables.Select(table => table.Sheet).OfType<string>()];

    /// <exception cref="RefusedException">It is too large, or is neither text nor a workbook.</exception>
    public static ListFile Open(byte[] bytes, Limits limits)
    {
        DemandSize(bytes.Length, limits);
        List<ListTable> tables = Workbook.IsZip(bytes) ? Workbook.Read(bytes) : [DelimitedText.Read(bytes)];
        return new([.. tables.Where(table => table.Rows.Count > 0)], limits.StudentsPerClassroom);
    }

    public static void DemandSize(long? bytes, Limits limits)
    {
        if (bytes > limits.ListBytes)
        {
            throw new RefusedException("list-too-large", limits.ListBytes);
        }
    }

    /// <param name="sheet">Null for the one that holds the list.</param>
    /// <exception cref="RefusedException">The reason names the row and the cause.</exception>
    public ListReading Read(string? sheet = null) => sheet is null ? ReadBestTable() : ReadTable(
        _tables.FirstOrDefault(table => table.Sheet == sheet) ?? throw new RefusedException("list-no-sheet", CellText.Quote(sheet)));

    private ListReading ReadTable(ListTable table) => ListReading.Of(table, _mostStudents);

    /// <summary>The sheet with the fullest header is the list, unless another sheet lists other students.</summary>
    private ListReading ReadBestTable()
    {
        var best = _tables.MaxBy(table => ListHeader.Find(table)?.Score ?? 0) ?? throw new RefusedException("list-empty");
        var reading = ReadTable(best);
        var names = NamesIn(reading).ToHashSet();
        var rival = _tables.FirstOrDefault(table => !ReferenceEquals(table, best) && ListsOthers(table, names));
        return rival is null ? reading : throw new RefusedException("list-several-sheets", best.Sheet!, rival.Sheet!);
    }

    private static IEnumerable<string> NamesIn(ListReading reading) => reading.List.Students.Select(row => NameMatching.Key(row.Name));

    private bool ListsOthers(ListTable table, HashSet<string> names)
    {
        try
        {
            return ListHeader.Find(table) is not null && !names.IsSupersetOf(NamesIn(ReadTable(table)));
        }
        catch (RefusedException refused)
        {
            // A sheet with a column of names and a bad row may still be the one that the instructor means.
            return refused.Reason.Code is not ("list-empty" or "list-no-names");
        }
    }
}
