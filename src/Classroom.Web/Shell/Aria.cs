namespace Classroom.Web;

internal static class Aria
{
    /// <summary>ARIA attributes need "true" or "false". For a bool, Blazor would write an empty attribute or omit it.</summary>
    public static string ToAria(this bool state) => state ? "true" : "false";
}
