using System.Text.RegularExpressions;
using CsvHelper;

namespace Classroom.Web;

/// <summary>Reads a list that is text, with its cells separated by tabs, semicolons or commas.</summary>
internal static partial class DelimitedText
{
    // The comma is last because it also occurs inside names, so it must win only when it gives more columns than the others.
    private const string Separators = "\t;,";

    public static ListTable Read(byte[] file)
    {
        var text = Decode(file);
        if (SeparatorLine().Match(text) is { Success: true } declared)
        {
            // The line's end stays, so that rows keep their numbers.
            return Split(text[declared.Length..], declared.Groups["separator"].Value[0]).Checked();
        }

        Splitting[] ways = [.. Separators.Select(separator => Split(text, separator))];
        var best = ways.Select(way => (Way: way, Header: ListHeader.Find(way.Table)))
            .MaxBy(found => (found.Header?.Score, found.Header?.Row.Cells.Length));
        return (best.Header is null ? WithoutHeader(ways) : best.Way).Checked();
    }

    private static string Decode(byte[] file)
    {
        try
        {
            return SourceReader.Decode(file, new() { Bytes = int.MaxValue, Lines = int.MaxValue });
        }
        catch (BadInputException)
        {
            throw new RefusedException("list-format");
        }
    }

    /// <summary>With no header to go by, a comma separates cells only when it does not just follow a surname.</summary>
    private static Splitting WithoutHeader(Splitting[] ways) =>
        ways.FirstOrDefault(way => way.Table.Rows.Any(row => row.Cells.Length > 1 && (way.Table.Separator != ',' || IsNotOneName(row))))
        ?? ways[0];

    private static bool IsNotOneName(ListRow row) => row.Cells.Length > 2 || !row.Cells.All(ListGuess.LooksLikeName);

    private static Splitting Split(string text, char separator)
    {
        using var csv = CsvReader.FromText(text, new()
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            TrimWhitespace = true,
            WhitespaceCharacters = " ",
        });
        int? unclosedAt = null;
        var table = ListTable.Of(Rows());
        return new(table with { Separator = separator }, unclosedAt);

        IEnumerable<ListRow> Rows()
        {
            while (csv.Read())
            {
                var row = new ListRow((int)csv.LineNumber, csv.Current.ToArray());
                if (csv.RawRecord.Contains((byte)'\n') && csv.RawRecord.Count((byte)'"') % 2 == 1)
                {
                    unclosedAt ??= row.Number;
                }

                yield return row;
            }
        }
    }

    [GeneratedRegex("""\A"?sep=(?<separator>[,;|\t])"?[,;\t ]*$""", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex SeparatorLine();

    /// <param name="UnclosedAt">The first row with a quotation mark that is never closed, and so takes in the rows after it.</param>
    private sealed record Splitting(ListTable Table, int? UnclosedAt)
    {
        public ListTable Checked() => UnclosedAt is { } row ? throw new RefusedException("list-open-quote", row) : Table;
    }
}
