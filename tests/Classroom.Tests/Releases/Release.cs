using System.Text.Json;
using System.Text.Json.Nodes;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Releases;

/// <summary>The keys to a checked-in data folder, and what the version that wrote it showed. They open nothing else.</summary>
internal sealed record Release(
    DateTimeOffset WrittenAt,
    string InstructorId,
    string Email,
    string Password,
    IReadOnlyList<Release.Class> Classes,
    string PracticeToken,
    string GuestToken,
    string ProjectorToken,
    string InvitationToken,
    JsonNode? Shown = null)
{
    public const string FileName = "release.json";

    public static JsonSerializerOptions Json { get; } = new(ContractJson.Options) { WriteIndented = true, NewLine = "\n" };

    public static string Folder { get; } = Repository.PathOf("tests", "Classroom.Tests", "Releases");

    /// <summary>Null for a version with no lists, passwords, sheets or marks.</summary>
    public ReleasedCourse? Course { get; init; }

    /// <summary>Everything stored, as its owners see it. What is worked out anew, such as diagnostics, is left out.</summary>
    public async Task<JsonNode> Read(ClassroomApp app)
    {
        var instructor = Actor.Staff(InstructorId, "");
        var (classrooms, exercises) = (app.Services.GetRequiredService<Classrooms>(), app.Services.GetRequiredService<ExerciseDesk>());
        List<object> shown = [await ReadSession(app, Actor.FromToken(PracticeToken), Actor.FromToken(PracticeToken).Id)];
        foreach (var (board, _, _) in await app.Services.GetRequiredService<StaffDesk>().ListClasses(instructor))
        {
            var roster = await classrooms.ReadRoster(instructor, board.Id);
            shown.Add(new
            {
                board,
                Roster = roster.Select(tile => tile with { Summary = SessionSummary.Unknown }),
                Sessions = await Task.WhenAll(roster.Select(tile => ReadSession(app, instructor, tile.SessionId))),
                Exercises = await Task.WhenAll(board.Exercises.Select(entry => exercises.Read(instructor, board.Id, entry.Id))),
                Submissions = await exercises.ListSubmissions(instructor, board.Id),
            });
        }

        if (Course is not null)
        {
            shown.Add(await app.Services.GetRequiredService<MarkDesk>().List(instructor, Course.ClassId));
        }

        return JsonSerializer.SerializeToNode(shown, Json)!;
    }

    private static async Task<object> ReadSession(ClassroomApp app, Actor reader, string sessionId)
    {
        var sessions = app.Services.GetRequiredService<Sessions>();
        await using var viewer = new Viewer<SessionView>(cancel => sessions.Watch(reader, sessionId, cancel));
        var view = await viewer.First();
        var versions = view.Library.Programs.SelectMany(program => program.Versions);
        var machine = view.Machine.DeltaFrom(Ens.Machine.MachineState.Blank(view.Definition));
        return new
        {
            view.Setup,
            view.Source,
            view.File.Name,
            view.Run,
            Machine = machine is { } all ? all with { Explanation = null } : null,
            view.CurrentLine,
            view.Marks,
            view.Standing,
            view.Chat,
            view.Links,
            view.Library,
            Versions = await Task.WhenAll(versions.Select(version => sessions.ReadVersion(reader, sessionId, version.Id))),
        };
    }

    internal sealed record Class(string Id, string Code, SeatGrant Seat);
}
