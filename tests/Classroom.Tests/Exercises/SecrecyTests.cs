using System.Net;
using System.Text;
using System.Text.Json;
using Classroom.Grains;
using Classroom.Tests.Api;
using Classroom.Tests.Grains;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Exercises;

[Trait("Area", "Exercises")]
[Trait("Area", "Security")]
public sealed class SecrecyTests(ClassroomApp app)
{
    [Fact]
    public async Task NoHiddenCaseOrSolutionReachesAStudentAGuestOrTheProjector()
    {
        await using var lab = await TestClass.Create(app);
        var (ana, luis) = (await lab.Join("Ana", Doubling.Guess), await lab.Join("Luis"));
        await lab.Do(new ClassCommand.Project(ana.Id));
        await using var own = await HubClient.Connect(app, ana.Seat.Token);
        await using var classmate = await HubClient.Connect(app, luis.Seat.Token);
        await using var guest = await HubClient.Connect(app, await ana.Do(new Share(Role.GuestEditor, 5)));
        await using var projector = await HubClient.Connect(app, await lab.Do(new ClassCommand.NewProjectorLink()));
        var boards = new[] { own, classmate, projector }.Select(hub => hub.Stream("WatchBoard", lab.Id)).ToList();
        var sessions = new[] { own, classmate, guest, projector }.Select(hub => hub.Stream("WatchSession", ana.Id)).ToList();
        await Task.WhenAll(boards.Concat(sessions).Select(stream => stream.Next()));

        await lab.Do(new ClassCommand.SaveExercise(Doubling.Text.Replace("Double it", "secret exam")));
        await lab.Open();
        var heard = new StringBuilder();
        foreach (var command in new SessionCommand[] { new Check(), new DebugCase(2), new DebugCase(3), new Run(), new OpenStarter() })
        {
            heard.Append(JsonSerializer.Serialize(await own.Send(ana.Id, command)));
        }

        await ana.Watch().Until(view => view.Checks.Result is not null);
        await ana.Do(new SetSource("; the-end"));
        await lab.Do(new ClassCommand.Announce("the-end"));
        var (ofBoards, ofSessions) = (await Task.WhenAll(boards.Select(ReadToEnd)), await Task.WhenAll(sessions.Select(ReadToEnd)));

        Assert.All(ofBoards, board => Assert.Contains("""{"number":2},{"number":3,"visible":{"name":"Preset",""", board));
        Assert.Contains("""{"name":"","hidden":true,"passed":false,"steps":0,"values":[]}""", ofSessions[0]);
        Assert.All(ofSessions[1..], session => Assert.DoesNotContain("submissions", session));
        Assert.All([heard.ToString(), .. ofBoards, .. ofSessions], text => Assert.DoesNotContain("secret", text));
    }

    [Fact]
    public async Task OnlyStaffReadExercisesAndGradesAndOnlyTheAuthorAndStaffASubmission()
    {
        var (marta, other) = (await app.CreateInstructorAsync(), await app.CreateInstructorAsync());
        await using var lab = await TestClass.Create(app, instructor: Actor.Staff(marta.Id, marta.Name));
        var id = await lab.Open();
        var (ana, luis) = (await lab.Join("Ana"), await lab.Join("Luis"));
        await ana.Check(Doubling.Guess);
        await lab.Do(new ClassCommand.Project(ana.Id));
        string[] ofClass = [$"exercises/{id}", $"exercises/{id}/grades.csv", "grades.csv", "submissions"];
        string[] paths = [$"sessions/{ana.Id}/submissions/{id}/1", .. ofClass.Select(path => $"classrooms/{lab.Id}/{path}")];

        Assert.Equal(paths, await Readable(marta.Token));
        Assert.Equal(paths[..1], await Readable(ana.Seat.Token));
        var guestToken = await ana.Do(new Share(Role.GuestEditor, 5));
        string?[] others = [luis.Seat.Token, other.Token, guestToken, await lab.Do(new ClassCommand.NewProjectorLink()), null];
        await Assert.AllAsync(others, async token => Assert.Empty(await Readable(token)));

        async Task<string[]> Readable(string? token)
        {
            using var client = app.Client(token);
            var answers = await Task.WhenAll(paths.Select(path => client.GetAsync($"/api/v1/{path}")));
            return [.. paths.Where((_, index) => answers[index].StatusCode
                is not (HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden or HttpStatusCode.NotFound))];
        }
    }

    private static async Task<string> ReadToEnd(IAsyncEnumerator<JsonElement> stream)
    {
        var text = "";
        while (!text.Contains("the-end", StringComparison.Ordinal))
        {
            text += (await stream.Next()).GetRawText();
        }

        return text;
    }
}
