using Microsoft.AspNetCore.WebUtilities;

namespace Classroom.Web;

/// <summary>The addresses of the marking page and of its downloads.</summary>
internal static class MarkLinks
{
    public static string Page(string classId, string sheetId, string? sessionId = null, string? exerciseId = null) =>
        QueryHelpers.AddQueryString(
            $"{ClassLinks.Wall(classId)}/sheets/{sheetId}",
            new Dictionary<string, string?> { ["student"] = sessionId, ["exercise"] = exerciseId });

    public static string Csv(string classId, char separator) =>
        $"/api/v1/classrooms/{classId}/marks.csv?separator={Uri.EscapeDataString(separator.ToString())}";

    public static string Zip(string classId, string sheetId) => $"/api/v1/classrooms/{classId}/sheets/{sheetId}/submissions.zip";
}
