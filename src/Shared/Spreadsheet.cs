using System.Globalization;
using CsvHelper;

namespace Ens.Shared;

/// <summary>CSV that Excel opens correctly. The command and the server both compile this file.</summary>
internal static class Spreadsheet
{
    /// <summary>The separator with that name, or null when there is none.</summary>
    /// <param name="name">Null for the reader's: Excel splits at a semicolon wherever decimals take a comma.</param>
    public static char? Separator(string? name) => name switch
    {
        null => CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator == "," ? ';' : ',',
        "," or ";" => name[0],
        "tab" => '\t',
        _ => null,
    };

    /// <summary>Text that looks like a formula stays text. Give each number a column of its own: 3/5 would be read as a date.</summary>
    public static void Write(TextWriter target, IEnumerable<string[]> rows, char separator)
    {
        // Without the mark, Excel reads the file in the system's code page and mangles accents.
        target.Write('\uFEFF');
        using var csv = CsvWriter.Create(target, new() { Separator = separator, Injection = CsvInjection.Escape }, leaveOpen: true);
        foreach (var row in rows)
        {
            csv.WriteRecord(row);
        }
    }
}
