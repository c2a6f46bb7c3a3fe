using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Classroom.Web;

/// <summary>Reads the visible sheets of an <c>.xlsx</c> file.</summary>
internal static partial class Workbook
{
    private const int MostUnpackedBytes = 16 << 20;
    private const int MostSheets = 30;

    // The reader visits every cell up to the last one that has a style, and LibreOffice often styles all 1,048,576 rows.
    private const long MostCells = 40_000_000;

    // Later columns hold a gradebook's items, never a student's details.
    private const int ColumnsRead = 64;

    // A spreadsheet keeps 15 digits of a number.
    private const double SmallestRounded = 1e15;

    // ExcelDataReader asks for Windows-1252 by number, even for a file that does not use it.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsZip(ReadOnlySpan<byte> file) => file.StartsWith("PK\u0003\u0004"u8);

    public static List<ListTable> Read(byte[] file)
    {
        try
        {
            DemandSmallWorkbook(file);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file));
            return Sheets(reader);
        }
        catch (Exception error) when (error is not RefusedException)
        {
            // A damaged file fails in the zip, the XML or the reader, each with exceptions of several kinds.
            throw new RefusedException("list-damaged");
        }
    }

    // ZipArchive stops unpacking an entry at its declared length, so a false length cannot get past this.
    private static void DemandSmallWorkbook(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        if (!zip.Entries.Any(entry => entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase)))
        {
            throw new RefusedException("list-format");
        }

        if (zip.Entries.Sum(entry => entry.Length) > MostUnpackedBytes)
        {
            throw TooLarge();
        }
    }

    private static List<ListTable> Sheets(IExcelDataReader reader)
    {
        List<ListTable> sheets = [];
        var cells = 0L;
        do
        {
            cells += (long)reader.RowCount * Math.Max(reader.FieldCount, 1);
            if (cells > MostCells || reader.ResultsCount > MostSheets)
            {
                throw TooLarge();
            }

            if (reader.VisibleState is null or "visible")
            {
                sheets.Add(ListTable.Of(Rows(reader)) with { Sheet = reader.Name });
            }
        }
        while (reader.NextResult());
        return sheets;
    }

    private static IEnumerable<ListRow> Rows(IExcelDataReader reader)
    {
        int[] columns = [.. Enumerable.Range(0, Math.Min(reader.FieldCount, ColumnsRead))];
        Predicate<int> isEmpty = reader.IsDBNull;
        for (var number = 1; number <= reader.RowCount && reader.Read(); number++)
        {
            if (!Array.TrueForAll(columns, isEmpty))
            {
                yield return new(number, Array.ConvertAll(columns, column => Text(reader, column)));
            }
        }
    }

    private static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double number => Number(number, reader.GetNumberFormatString(column) ?? ""),
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>An id that was typed as a number gets the zeros that its format shows.</summary>
    private static string Number(double number, string format) =>
        number >= SmallestRounded ? number.ToString("0.#####E+0", CultureInfo.InvariantCulture)
        : DigitsFormat().IsMatch(format) ? number.ToString(format, CultureInfo.InvariantCulture)
        : number.ToString(CultureInfo.InvariantCulture);

    private static RefusedException TooLarge() => new("list-workbook-too-large", MostUnpackedBytes >> 20, MostSheets, MostCells);

    // Zeros and literal text, such as 00000 or 000\.000\-00, which mean the same to .NET as to a spreadsheet.
    [GeneratedRegex("""^(?=.{1,60}$)(?=.*0)(?:[0 -]|\\.|"[^"]*")+$""")]
    private static partial Regex DigitsFormat();
}
