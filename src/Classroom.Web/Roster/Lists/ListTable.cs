namespace Classroom.Web;

/// <summary>One way to see a file as rows and cells: a sheet of a workbook, or a text split at one separator.</summary>
/// <param name="Rows">Only those with some text.</param>
internal sealed record ListTable(IReadOnlyList<ListRow> Rows)
{
    /// <summary>No class is this large, so reading stops here.</summary>
    public const int MostRows = 20_000;

    /// <summary>Null for a text.</summary>
    public string? Sheet { get; init; }

    /// <summary>Null for a sheet.</summary>
    public char? Separator { get; init; }

    /// <summary>Keeps the rows that have text.</summary>
    public static ListTable Of(IEnumerable<ListRow> rows)
    {
        List<ListRow> kept = [.. rows.Where(row => row.Cells.Any(HasText)).Take(MostRows + 1)];
        return kept.Count > MostRows ? throw new RefusedException("list-too-many-rows", MostRows) : new(kept);
    }

    // A spreadsheet saves an empty row as a line of separators, and they need not be the ones that this table is split at.
    private static bool HasText(string cell) => cell.AsSpan().ContainsAnyExcept(" \t\n,;");
}

/// <param name="Number">From 1, counting empty rows, as an editor or a spreadsheet shows it.</param>
internal sealed record ListRow(int Number, string[] Cells)
{
    /// <summary>The cell's text; empty when the row has no such cell.</summary>
    public string this[int? column] => column < Cells.Length ? CellText.Clean(Cells[column.Value]) : "";

    /// <summary>The indexes of the cells that have text.</summary>
    public IEnumerable<int> Filled() => Enumerable.Range(0, Cells.Length).Where(column => this[column].Length > 0);
}
