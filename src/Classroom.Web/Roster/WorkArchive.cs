using System.IO.Compression;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Classroom.Web;

/// <summary>Every program of every student of a class, as a zip with a folder for each student.</summary>
internal static class WorkArchive
{
    public static void MapWorkArchive(this IEndpointRouteBuilder routes) =>
        routes.MapGroup("").ExplainRefusals().MapGet(ClassLinks.Work("{classId}"), Download).RequireAuthorization();

    // A zip entry is closed with a synchronous write, which the response's pipe allows and its stream does not.
    public static IResult Result(HttpContext http, string name, IEnumerable<Tile> roster, Func<Tile, Task<SourceFile[]>> read) =>
        Results.Stream(
            _ => Write(http.Response.BodyWriter.AsStream(), roster, read, http.RequestAborted),
            "application/zip",
            PortableName.Claim(name, ".zip", []));

    /// <summary>Reads one student at a time, so that the size of the class costs no memory.</summary>
    public static async Task Write(Stream output, IEnumerable<Tile> roster, Func<Tile, Task<SourceFile[]>> read, CancellationToken cancel)
    {
        await using var zip = await ZipArchive.CreateAsync(output, ZipArchiveMode.Create, leaveOpen: true, entryNameEncoding: null, cancel);
        List<string> unread = [];
        HashSet<string> folders = [RosterText.UnreadFile];
        foreach (var student in roster)
        {
            var folder = PortableName.Claim(student.Name, "", folders);
            try
            {
                var programs = await read(student);
                zip.CreateEntry($"{folder}/");
                HashSet<string> files = [];
                foreach (var (name, text) in programs)
                {
                    var extension = Path.GetExtension(name);
                    await Add($"{folder}/{PortableName.Claim(name[..^extension.Length], extension, files)}", text);
                }
            }
            catch (RefusedException refused)
            {
                unread.Add($"{student.Name}: {refused.Reason}\n");
            }
        }

        if (unread.Count > 0)
        {
            await Add(RosterText.UnreadFile, string.Concat(unread));
        }

        async Task Add(string path, string text)
        {
            await using var entry = await zip.CreateEntry(path).OpenAsync(cancel);
            await entry.WriteAsync(Encoding.UTF8.GetBytes(text), cancel);
        }
    }

    private static async Task<IResult> Download(string classId, Classrooms classrooms, Sessions sessions, HttpContext http)
    {
        var staff = http.User.AsStaff();
        var roster = await classrooms.ReadRoster(staff, classId);
        var name = (await classrooms.Look(staff, classId))?.View.Name ?? classId;
        return Result(http, name, roster, student => sessions.ReadPrograms(staff, student.SessionId));
    }
}
