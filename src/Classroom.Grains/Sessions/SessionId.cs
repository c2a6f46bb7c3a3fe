namespace Classroom.Grains;

/// <summary>A session's id starts with its classroom's, so finding the one from the other takes no lookup.</summary>
public static class SessionId
{
    internal const string Practice = "practice";

    /// <summary>Null for a practice session, and for an id that no class can have given.</summary>
    public static string? ClassOf(string sessionId) =>
        sessionId.Split('-') is [not (Practice or "") and var classId, _] ? classId : null;

    internal static string New(string classId) => $"{classId}-{Secret.NewId()}";
}
