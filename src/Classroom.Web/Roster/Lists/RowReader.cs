using System.Text.RegularExpressions;

namespace Classroom.Web;

/// <summary>Reads one student from a row, given the column of each field.</summary>
internal sealed partial class RowReader(ListRow row, IReadOnlyDictionary<ListField, int> columns)
{
    // What Moodle's page of participants shows for a student who is in no group.
    private static readonly string[] _noGroups =
        [.. new[] { "No groups", "No hay grupos", "Sin grupos", "Nenhum grupo", "Sem grupos" }.Select(CellText.Key)];

    /// <summary>True for a row that names no student: a repeated header, a total, or a note outside the columns that are read.</summary>
    public bool IsNote
    {
        get
        {
            string[] cells = [.. columns.Values.Order().Select(column => row[column]).Where(cell => cell.Length > 0)];
            return cells.All(cell => ColumnNames.Meaning(cell) is not null)
                || TotalPattern().IsMatch(row[row.Filled().First()])
                || (cells is [var only] && (only.Contains(':') || only.StartsWith('#')));
        }
    }

    private string this[ListField field] => columns.TryGetValue(field, out var column) ? row[column] : "";

    public ListedStudent Read() => new(row.Number, Name(), StudentId(), FirstOf(ListField.Email), Group());

    private static string Join(params string[] parts) => string.Join(' ', parts.Select(part => part.Trim()).Where(part => part.Length > 0));

    private string Name()
    {
        var name = GivenNameFirst();
        return Misdecoded().IsMatch(name) ? throw Refusal("list-encoding", name)
            : name.Length > 0 && (NotInNames().IsMatch(name) || !name.Any(char.IsLetter)) ? throw Refusal("list-bad-name", name)
            : name;
    }

    private string GivenNameFirst()
    {
        if (columns.ContainsKey(ListField.Surname))
        {
            // The header Surname, Name is two cells when it is not quoted, even if the names below it are.
            var (given, surname) = (this[ListField.GivenName], Join(this[ListField.Surname], this[ListField.SecondSurname]));
            return given.Length == 0 ? Reordered(surname) : Join(given, surname);
        }

        if (columns.ContainsKey(ListField.FullName))
        {
            return Join(this[ListField.FullName].Split(','));
        }

        var surnameFirst = this[ListField.SurnameAndName];
        return surnameFirst.Contains(' ') && !surnameFirst.Contains(',')
            ? throw Refusal("list-name-order", surnameFirst)
            : Reordered(surnameFirst + this[ListField.Name]);
    }

    private string Reordered(string name) => name.Split(',') switch
    {
        [_] => name,
        [var surname, var given] => Join(given, surname),
        _ => throw Refusal("list-name-order", name),
    };

    private string StudentId() =>
        this[ListField.StudentId] is var id && RoundedNumber().IsMatch(id) ? throw Refusal("list-rounded-id", id) : id;

    private string Group()
    {
        var group = FirstOf(ListField.Group);
        return _noGroups.Contains(CellText.Key(group)) ? "" : group;
    }

    // The cell is split before it is cleaned, because a line break also separates values.
    private string FirstOf(ListField field) => columns.TryGetValue(field, out var column) && column < row.Cells.Length
        ? row.Cells[column].Split([',', ';', '|', '\n']).Select(CellText.Clean).FirstOrDefault(value => value.Length > 0, "")
        : "";

    private RefusedException Refusal(string code, string cell) => new(code, row.Number, CellText.Quote(cell));

    [GeneratedRegex(@"^(total|totals|totales|totais)\b", RegexOptions.IgnoreCase)]
    private static partial Regex TotalPattern();

    // Accents in a DOS or Macintosh code page read as Windows-1252, UTF-8 that was decoded twice, and bytes that are not UTF-8.
    [GeneratedRegex(@"[\uFFFD‚†‡ˆ‰‹¡¢£¤¥]|\p{Ll}Ž|Ã[\u00A1-\u00BF]")]
    private static partial Regex Misdecoded();

    // An address or a separator shows that the row's cells are not where the header says.
    [GeneratedRegex(@"\w@\w+\.\w|(?<!&\w+);")]
    private static partial Regex NotInNames();

    [GeneratedRegex(@"^\d([.,]\d+)?E\+\d+$", RegexOptions.IgnoreCase)]
    private static partial Regex RoundedNumber();
}
