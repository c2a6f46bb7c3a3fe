namespace Classroom.Web;

internal static class Aria
{
    /// <summary>ARIA wants the words, where Blazor would write or omit an empty attribute.</summary>
    public static string ToAria(this bool state) => state ? "true" : "false";
}
