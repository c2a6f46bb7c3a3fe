using System.Text;

namespace Classroom.Web;

internal static class Glyphs
{
    /// <summary>A character as a display shows it: one that has no shape still takes its cell.</summary>
    public static string Of(int code) =>
        Rune.TryCreate(code, out var rune) && !Rune.IsControl(rune) && code != '\u00AD' ? rune.ToString() : " ";
}
