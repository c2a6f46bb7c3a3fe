namespace Classroom.Web;

/// <summary>Says in a few sentences how a list was read.</summary>
internal static class ListDescription
{
    private const int MostRowsNamed = 10;

    public static string Of(ListReading reading) => string.Join(' ', Sentences(reading));

    private static IEnumerable<string> Sentences(ListReading reading)
    {
        if (reading.Table.Sheet is { } sheet)
        {
            yield return ListText.FromSheet.With(sheet);
        }
        else if (reading.Table.Rows.Any(row => row.Cells.Length > 1))
        {
            yield return reading.Table.Separator == '\t' ? ListText.SplitAtTabs : ListText.SplitAt.With($"{reading.Table.Separator}");
        }

        if (reading.Header is { } header)
        {
            var read = reading.Columns.OrderBy(column => column.Value)
                .Select(column => ListText.ColumnAs.With(header[column.Value], Label(column.Key)));
            yield return ListText.HeaderRow.With(header.Number, string.Join(", ", read));
            if (header.Filled().Except(reading.Columns.Values).Count() is > 0 and var ignored)
            {
                yield return ListText.IgnoredColumns.With(ignored);
            }
        }
        else
        {
            yield return ListText.NoHeader;
        }

        if (reading.SkippedRows is { Count: > 0 } skipped)
        {
            var more = skipped.Count > MostRowsNamed ? ", …" : "";
            yield return ListText.SkippedRows.With(string.Join(", ", skipped.Take(MostRowsNamed)) + more);
        }
    }

    private static string Label(ListField field) => field switch
    {
        ListField.GivenName => ListText.AsGivenName,
        ListField.Surname or ListField.SecondSurname => ListText.AsSurname,
        ListField.StudentId => ListText.AsId,
        ListField.Email => ListText.AsEmail,
        ListField.Group => ListText.AsGroup,
        _ => ListText.AsName,
    };
}
