using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Microsoft.OpenApi;

namespace Classroom.Tests.Api;

[Trait("Area", "Teaching")]
public sealed class HttpTests(ClassroomApp app)
{
    private const string Json = "application/json";

    [Theory]
    [InlineData("POST /api/v1/join", Json, """{ "code": "AAAAAAA", "name": "Ana" }""", 404, "wrong-class-code", "No class")]
    [InlineData("POST /api/v1/join", Json, """{ "code": "AAAAAAA" }""", 400, "bad-body", "code, name")]
    [InlineData("POST /api/v1/join", Json, """{ "code": 7, "name": "Ana" }""", 400, "bad-body", "$.code")]
    [InlineData("POST /api/v1/join", Json, "{", 400, "bad-body", "code, name")]
    [InlineData("POST /api/v1/join", Json, "null", 400, "bad-body", "code, name")]
    [InlineData("POST /api/v1/join", Json, "", 400, "bad-body", "code, name")]
    [InlineData("POST /api/v1/join", "text/plain", "{}", 415, "not-json", Json)]
    [InlineData("POST /api/v1/practice", Json, """{ "machine": "z80" }""", 400, "unknown-machine", "z80")]
    [InlineData("POST /api/v1/classrooms", Json, """{ "name": "Lab" }""", 401, "token-needed", "token")]
    [InlineData("POST /api/v1/tokens", Json, """{ "email": "a@b.c", "password": "wrong" }""", 401, "wrong-credentials", "password")]
    [InlineData("POST /api/v1/tokens", Json, "[]", 400, "bad-body", "email, password")]
    [InlineData("PUT /api/v1/machines", Json, "{}", 405, "wrong-method", "method")]
    [InlineData("GET /api/v1/nothing", Json, "", 404, "not-found", "does not exist")]
    [InlineData("POST /hubs/classroom/negotiate", Json, "", 401, "token-needed", "token")]
    public async Task EveryRefusalHasACodeAndADetail(string request, string type, string body, int status, string code, string detail)
    {
        using var client = app.Client();
        using var message = new HttpRequestMessage(new(request.Split(' ')[0]), request.Split(' ')[1]);
        message.Content = new StringContent(body, Encoding.UTF8, type);

        var problem = await Problem(await client.SendAsync(message));

        Assert.Equal((status, code), (problem.Status, problem.Code));
        Assert.Contains(detail, problem.Detail);
    }

    [Fact]
    public async Task ARequestFromAnotherSiteIsRefusedByName()
    {
        using var client = app.Client();
        client.DefaultRequestHeaders.Add("Origin", "https://elsewhere.example");

        Assert.Equal("other-origin", (await Problem(await client.PostAsJsonAsync("/api/v1/practice", new { }))).Code);
    }

    [Theory]
    [InlineData("/api/v1/sessions/-/submissions/a/1")]
    [InlineData("/api/v1/sessions/-/versions/1")]
    [InlineData("/api/v1/classrooms/-/students")]
    public async Task AnIdOfOneDashIsNotFound(string route)
    {
        using var client = app.Client((await app.CreateInstructorAsync()).Token);

        Assert.Equal(404, (await Problem(await client.GetAsync(route))).Status);
    }

    [Fact]
    public async Task AScriptCanReadAnEarlierVersion()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        await ana.Do(new SessionCommand.SetSource("HALT"));
        var version = (await ana.Watch().First()).Library.Programs[0].Versions[0];
        using var client = app.Client(ana.Seat.Token);

        var read = await client.GetFromJsonAsync<SourceFile>($"/api/v1/sessions/{ana.Id}/versions/{version.Id}");

        Assert.Equal(Sources.Count, read?.Text);
    }

    [Fact]
    public async Task TheOpenApiDocumentIsValid()
    {
        using var client = app.Client();

        var (_, diagnostic) = OpenApiDocument.Parse(await client.GetStringAsync("/openapi/v1.json"), "json");

        Assert.Empty(diagnostic!.Errors);
    }

    [Theory]
    [InlineData("/api/v1/join", "post", false)]
    [InlineData("/api/v1/classrooms", "get", true)]
    public async Task TheOpenApiDocumentSaysWhichRoutesNeedAToken(string path, string method, bool needsToken)
    {
        using var client = app.Client();

        var operation = (await client.GetFromJsonAsync<JsonNode>("/openapi/v1.json"))!["paths"]![path]![method]!;

        Assert.Equal(needsToken, operation["security"]?[0]?["token"] is not null);
    }

    private static async Task<Refusal> Problem(HttpResponseMessage response)
    {
        var problem = (await response.Content.ReadFromJsonAsync<Refusal>())!;
        Assert.Equal((int)response.StatusCode, problem.Status);
        return problem;
    }

    private sealed record Refusal(int Status, string Code, string Detail);
}
