using System.Text.RegularExpressions;

namespace Classroom.Web;

/// <summary>Undoes what spreadsheets and web pages do to the text of a cell.</summary>
internal static partial class CellText
{
    // Longer than any name, id, address or group. It bounds the work on a workbook that repeats one huge text in every cell.
    private const int Longest = 1_000;

    /// <summary>One line with single spaces and composed accents. A dash that stands for no value gives an empty text.</summary>
    public static string Clean(string cell)
    {
        if (cell.Length == 0)
        {
            return "";
        }

        // Normalize throws on half of a surrogate pair, which enumerating runes replaces, and on U+FFFE.
        var text = string.Concat(cell.EnumerateRunes().Take(Longest));
        text = Spaces().Replace(Invisible().Replace(text, ""), " ").Trim().Normalize();
        return text is "-" or "–" or "—" ? "" : TextMarks().Replace(text, "${text}");
    }

    /// <summary>A text short enough to quote in a message.</summary>
    public static string Quote(string text) =>
        text.Length <= UserText.NameLength ? text : string.Concat(text.EnumerateRunes().Take(UserText.NameLength)) + "…";

    /// <summary>Only the letters and digits, without case or accents: <c>Apellido(s)</c> and <c>APELLIDOS</c> have one key.</summary>
    public static string Key(string text) => string.Concat(NameMatching.Key(text).Where(char.IsLetterOrDigit));

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"[\u00AD\u200B\u200E\u200F\u202A-\u202E\uFEFF\uFFFE]")]
    private static partial Regex Invisible();

    // The two ways to tell a spreadsheet that a cell is text: ="00123" and '00123.
    [GeneratedRegex("""^="(?<text>[^"]*)"$|^'(?<text>[-+=@0-9].*)$""")]
    private static partial Regex TextMarks();
}
