using System.Net;
using System.Text;
using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using Classroom.Web;

namespace Classroom.Tests.Api;

/// <summary>Every HTTP route that takes a token, against every role.</summary>
[Trait("Area", "Security")]
public sealed class RouteRightsTests(ClassroomApp app)
{
    // Who may: o owner, c classmate, e guest who edits, p projector, a assistant, i instructor, x another class's instructor.
    // A third column is the body.
    private const string Table = """
        ....aix  GET /api/v1/classrooms
        .....ix  POST /api/v1/classrooms  { "name": "Mine" }
        ....ai.  GET /api/v1/classrooms/{classId}/students
        ....ai.  GET /api/v1/classrooms/{classId}/roster
        .....i.  POST /api/v1/classrooms/{classId}/roster  Gil, Luis
        ....ai.  GET /api/v1/classrooms/{classId}/exercises/{exerciseId}
        ....ai.  GET /api/v1/classrooms/{classId}/exercises/{exerciseId}/grades.csv
        ....ai.  GET /api/v1/classrooms/{classId}/grades.csv
        ....ai.  GET /api/v1/classrooms/{classId}/submissions
        ....ai.  GET /api/v1/classrooms/{classId}/marks
        ....ai.  GET /api/v1/classrooms/{classId}/marks.csv
        ....ai.  GET /api/v1/classrooms/{classId}/sheets/{sheetId}/submissions.zip
        .....i.  POST /api/v1/classrooms/{classId}/copy  { "name": "Next", "days": 364 }
        ....ai.  GET /api/v1/sessions/{sessionId}/submissions/{exerciseId}/{number}/result
        o...ai.  GET /api/v1/sessions/{sessionId}/submissions/{exerciseId}/{number}
        o...ai.  GET /api/v1/sessions/{sessionId}/versions/{versionId}
        """;

    private static readonly string[][] _rows = [.. Table.Split('\n').Select(line => line.Trim().Split("  "))];

    [Fact]
    public void TheTableHasEveryRouteThatTakesAToken() => Assert.Equal(
        ApiRoute.All(app).Where(route => route.Metadata.GetMetadata<NeedsToken>() is not null).Select(route => route.Name).Order(),
        _rows.Select(row => row[1]).Order());

    [Theory]
    [InlineData("owner", 'o')]
    [InlineData("classmate", 'c')]
    [InlineData("guest-editor", 'e')]
    [InlineData("projector", 'p')]
    [InlineData("assistant", 'a')]
    [InlineData("instructor", 'i')]
    [InlineData("other instructor", 'x')]
    [InlineData("removed", '-')]
    [InlineData("forged token", '-')]
    public async Task EachRoleMayUseExactlyTheRoutesThatTheTableSays(string role, char letter)
    {
        var marta = await app.CreateInstructorAsync();
        await using var lab = await TestClass.Create(app, instructor: Actor.Staff(marta.Id, marta.Name));
        var exerciseId = await lab.Open();
        var ana = await lab.Join(source: Sources.Count);
        await ana.Check(Doubling.Guess);
        Dictionary<string, object> values = new()
        {
            ["classId"] = lab.Id,
            ["sessionId"] = ana.Id,
            ["exerciseId"] = exerciseId,
            ["sheetId"] = await lab.Do(new ClassCommand.SaveSheet("Week 1", [exerciseId])),
            ["number"] = 1,
            ["versionId"] = (await ana.Watch().First()).Library.Programs[0].Versions[0].Id,
        };
        using var client = app.Client(role == "instructor" ? marta.Token : await RoleTokens.Of(role, ana));

        List<string> allowed = [];
        foreach (var row in _rows)
        {
            var request = values.Aggregate(row[1], (text, value) => text.Replace($"{{{value.Key}}}", $"{value.Value}")).Split(' ');
            using var message = new HttpRequestMessage(new(request[0]), request[1]);
            message.Content = row is [_, _, var body] ? new StringContent(body, Encoding.UTF8, "application/json") : null;
            using var response = await client.SendAsync(message);
            if (response.StatusCode is not (HttpStatusCode.Forbidden or HttpStatusCode.NotFound))
            {
                response.EnsureSuccessStatusCode();
                allowed.Add(row[1]);
            }
        }

        Assert.Equal(_rows.Where(row => row[0].Contains(letter)).Select(row => row[1]), allowed);
    }
}
