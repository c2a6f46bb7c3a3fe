using System.Text;

namespace Classroom.Web;

internal static class Glyphs
{
    /// <summary>A character as a display shows it. A control character still takes one cell.</summary>
    public static string Of(int code) =>
        Rune.TryCreate(code, out var rune) && !Rune.IsControl(rune) && code != '\u00AD' ? rune.ToString() : " ";
}
