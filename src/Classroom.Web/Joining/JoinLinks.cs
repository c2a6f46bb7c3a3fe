namespace Classroom.Web;

/// <summary>The addresses of the ways into a class. A code is given as it was typed.</summary>
internal static class JoinLinks
{
    public static string Start(string code) => ClassLinks.Join(string.Concat(code.Where(char.IsAsciiLetterOrDigit)));

    public static string Password(string code, string? name) => $"{Start(code)}/password{Named(name)}";

    public static string LetMeIn(string code, string? name = null) => $"{Start(code)}/let-me-in{Named(name)}";

    public static string Waiting(string code) => $"{Start(code)}/waiting";

    public static string Campus(string code) => $"{Start(code)}/campus";

    public static string Leave(string classId) => $"{ClassLinks.Lab(classId)}/leave";

    public static string Drafts(string classId) => $"{ClassLinks.Lab(classId)}/drafts";

    private static string Named(string? name) =>
        name is { Length: > 0 and <= UserText.NameLength } ? $"?name={Uri.EscapeDataString(name)}" : "";
}
