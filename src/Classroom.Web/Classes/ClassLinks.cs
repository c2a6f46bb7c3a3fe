namespace Classroom.Web;

/// <summary>The addresses of a class's pages.</summary>
public static class ClassLinks
{
    public const string All = "/classes";

    public static string Wall(string classId) => $"{All}/{classId}";

    internal static string Watch(string classId, string sessionId) => $"{Wall(classId)}/sessions/{sessionId}";

    internal static string Work(string classId) => $"{Wall(classId)}/work.zip";

    internal static string Lab(string classId) => $"/lab/{classId}";

    public static string Join(string? code) => $"/join/{code}";

    internal static string Projector(string token) => $"/projector/{token}";

    internal static string Assist(string token) => $"/assist/{token}";
}
