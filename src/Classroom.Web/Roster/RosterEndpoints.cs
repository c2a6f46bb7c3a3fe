using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace Classroom.Web;

/// <summary>Reading and importing a class list from a script.</summary>
internal static class RosterEndpoints
{
    private const int ChunkBytes = 16 << 10;

    public static RouteGroupBuilder MapRoster(this RouteGroupBuilder api)
    {
        var roster = api.MapGroup("").RefuseStrangers();
        roster.MapGet("/classrooms/{classId}/roster", (string classId, Classrooms classrooms, HttpContext http) =>
                classrooms.ReadList(http.Caller(), classId))
            .WithSummary("Staff: lists the students in the list's order, then those who are not on it. A missing detail is null.");

        // The handler limits the size itself, so that a large file gets the reason and not a closed connection.
        roster.MapPost("/classrooms/{classId}/roster", Import)
            .Accepts<Stream>("*/*")
            .WithMetadata(new DisableRequestSizeLimitAttribute())
            .WithSummary("Instructor: imports the class list that is the body. `sheet` chooses a sheet; `preview=true` changes nothing.");
        return api;
    }

    private static async Task<ImportReport> Import(
        string classId, string? sheet, bool? preview, Classrooms classrooms, Limits limits, HttpContext http)
    {
        // The grain checks the right again. This check spares reading a file for someone who may not import it.
        var sight = await classrooms.Look(http.Caller(), classId) ?? throw new RefusedException(RefusedException.NotFound);
        if (sight.You.Role < Role.Instructor)
        {
            throw new RefusedException(RefusedException.NotAllowed);
        }

        var file = ListFile.Open(await ReadBody(http.Request, limits), limits);
        return await classrooms.ImportList(http.Caller(), classId, file.Read(sheet).List, isPreview: preview == true);
    }

    private static async Task<byte[]> ReadBody(HttpRequest request, Limits limits)
    {
        if (request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true)
        {
            throw new RefusedException("list-in-form");
        }

        ListFile.DemandSize(request.ContentLength, limits);
        using var file = new MemoryStream();
        var chunk = new byte[ChunkBytes];
        while (await request.Body.ReadAsync(chunk, request.HttpContext.RequestAborted) is > 0 and var count)
        {
            ListFile.DemandSize(file.Length + count, limits);
            file.Write(chunk, 0, count);
        }

        return file.ToArray();
    }
}
