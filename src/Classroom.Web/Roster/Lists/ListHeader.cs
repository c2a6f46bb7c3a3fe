namespace Classroom.Web;

/// <summary>The row of a table that names its columns.</summary>
internal sealed record ListHeader(ListRow Row, IReadOnlyList<ListHeader.Column> Known)
{
    // A title may take this many rows above the header.
    private const int RowsSearched = 30;
    private const int ColumnsSearched = 200;

    /// <summary>A row that has a column of names beats any that has none. After that, more known columns win.</summary>
    public int Score => Known.DistinctBy(column => column.Field).Count() + (HasNames ? Enum.GetValues<ListField>().Length : 0);

    private bool HasNames =>
        Known.Any(column => column.Field is ListField.GivenName or ListField.FullName or ListField.SurnameAndName or ListField.Name);

    /// <summary>Null when no row looks like a header.</summary>
    public static ListHeader? Find(ListTable table) =>
        table.Rows.Take(RowsSearched).Select(Of).Where(header => header.Known.Count > 0).MaxBy(header => header.Score);

    /// <summary>Chooses one column for each field. A column with no values loses to one that has some.</summary>
    public Dictionary<ListField, int> Columns(IReadOnlyList<ListRow> rows)
    {
        if (!HasNames)
        {
            throw new RefusedException("list-no-names", Row.Number);
        }

        Dictionary<ListField, int> chosen = [];
        foreach (var rivals in Known.GroupBy(column => column.Field))
        {
            var best = rivals.OrderBy(IsEmpty).ThenBy(column => column.Rank).First();
            var twins = rivals.Where(column => column != best && column.Rank == best.Rank && !IsEmpty(column));
            if (twins.Any(twin => rows.Any(row => row[twin.Index] != row[best.Index])))
            {
                throw new RefusedException("list-two-columns", Row.Number, Row[best.Index]);
            }

            chosen[rivals.Key] = best.Index;
        }

        return WithOneSourceOfNames(chosen);

        bool IsEmpty(Column column) => rows.All(row => row[column.Index].Length == 0);
    }

    private static ListHeader Of(ListRow row)
    {
        List<Column> known = [];
        foreach (var index in row.Filled().Take(ColumnsSearched))
        {
            if (ColumnNames.Meaning(row[index]) is var (field, rank))
            {
                known.Add(new(index, field, rank));
            }
        }

        return new(row, known);
    }

    /// <summary>Separate columns are surest. "Name" with no column of surnames beside it is the whole name.</summary>
    private static Dictionary<ListField, int> WithOneSourceOfNames(Dictionary<ListField, int> chosen)
    {
        ListField[] parts = [ListField.GivenName, ListField.Surname, ListField.SecondSurname];
        ListField[] wholes = [ListField.FullName, ListField.SurnameAndName, ListField.Name];
        var hasParts = chosen.ContainsKey(ListField.GivenName) && chosen.ContainsKey(ListField.Surname);
        if (!hasParts && !wholes.Any(chosen.ContainsKey))
        {
            chosen[ListField.Name] = chosen[ListField.GivenName];
        }

        var unused = parts.Concat(wholes).Except(hasParts ? parts : [wholes.First(chosen.ContainsKey)]);
        return chosen.ExceptBy(unused, column => column.Key).ToDictionary();
    }

    internal sealed record Column(int Index, ListField Field, int Rank);
}
