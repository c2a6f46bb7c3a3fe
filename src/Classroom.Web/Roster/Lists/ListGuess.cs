using System.Text.RegularExpressions;

namespace Classroom.Web;

/// <summary>
/// Tells the columns of a list with no header from their values. It accepts only what has one reading: a column of whole names,
/// and at most one of ids and one of addresses.
/// </summary>
internal static partial class ListGuess
{
    public static Dictionary<ListField, int> Columns(IReadOnlyList<ListRow> rows)
    {
        Dictionary<ListField, int> columns = [];
        foreach (var row in rows)
        {
            foreach (var index in row.Filled())
            {
                var field = FieldOf(row[index]) ?? throw Unclear(row, index);
                var fits = columns.TryGetValue(field, out var known) ? known == index : !columns.ContainsValue(index);
                columns[field] = fits ? index : throw Unclear(row, index);
            }
        }

        if (!columns.TryGetValue(ListField.Name, out var names))
        {
            throw new RefusedException("list-no-names", rows[0].Number);
        }

        // Among names written "Surname, Name", a row with no comma may be a title, or a name in either order.
        var plain = rows.FirstOrDefault(row => row[names].Length > 0 && !row[names].Contains(','));
        return plain is not null && rows.Any(row => row[names].Contains(',')) ? throw Unclear(plain, names) : columns;
    }

    /// <summary>Drops a title or an unknown header from above names written "Surname, Name", if it cannot be a name itself.</summary>
    public static IEnumerable<ListRow> WithoutTitle(IReadOnlyList<ListRow> rows)
    {
        ListRow[] rest = [.. rows.SkipWhile(row => Cells(row).All(cell => FieldOf(cell) is null && !cell.Contains(',')))];
        return rest is [var first, ..] && Cells(first).Any(cell => cell.Contains(',')) ? rest : rows;

        static IEnumerable<string> Cells(ListRow row) => row.Filled().Select(index => row[index]);
    }

    public static bool LooksLikeName(string text) => NameCharacters().IsMatch(text);

    private static ListField? FieldOf(string cell) =>
        cell.Contains('@') ? ListField.Email
        : IdPattern().IsMatch(cell) ? ListField.StudentId
        : IsWholeName(cell) ? ListField.Name
        : null;

    // A sentence or a title seldom starts and ends with a capital. "Ana,Gil" is two cells in an unknown order.
    private static bool IsWholeName(string cell) =>
        LooksLikeName(cell)
        && cell.Contains(',') == cell.Contains(", ", StringComparison.Ordinal)
        && cell.Split(' ') is [var first, .., var last]
        && (cell.Contains(',') || !char.IsLower(first[0]))
        && !last.All(char.IsLower);

    private static RefusedException Unclear(ListRow row, int column) => new("list-no-header", row.Number, CellText.Quote(row[column]));

    [GeneratedRegex(@"^[\p{L}\p{M}\s,.'’ªº·-]+$")]
    private static partial Regex NameCharacters();

    // One or two digits are more likely the number of the row, or a mark.
    [GeneratedRegex(@"^(?=(?:\D*\d){3})[\w./-]+$")]
    private static partial Regex IdPattern();
}
