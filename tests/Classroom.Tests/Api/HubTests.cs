using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Microsoft.AspNetCore.SignalR;

namespace Classroom.Tests.Api;

[Trait("Area", "Api")]
public sealed class HubTests(ClassroomApp app)
{
    [Fact]
    public async Task AScriptCanTeachALabWithTokensFromTheApi()
    {
        var marta = await app.CreateInstructorAsync();
        var board = await Post(marta.Token, "classrooms", new { name = "Lab", machine = "ens2025" });
        var seat = await Post(null, "join", new { code = Text(board, "code"), name = "Ana" });
        var sessionId = Text(seat, "sessionId");
        await using var student = await HubClient.Connect(app, Text(seat, "token"));
        await using var instructor = await HubClient.Connect(app, marta.Token);
        var frames = instructor.Stream("WatchSession", sessionId);
        var snapshot = await frames.Next();
        Assert.Equal((0, "instructor"), (snapshot.GetProperty("number").GetInt32(), Text(snapshot.GetProperty("you"), "role")));

        await student.Invoke("Send", sessionId, """{ "text": "ININT /9\nWRINT /9\nHALT", "type": "set-source" }""");
        await student.Invoke("Send", sessionId, """{ "type": "run" }""");
        await frames.Next("\"wanted\":\"number\"");
        await student.Invoke("Send", sessionId, """{ "type": "input", "text": "42" }""");

        var machine = (await frames.Next("\"state\":\"halted\"")).GetProperty("frame").GetProperty("machine");
        Assert.Equal("""{"9":[42]}""", machine.GetProperty("memory").GetRawText());
        Assert.Equal("42\n42", Text(machine.GetProperty("console"), "text"));
        await instructor.Stream("WatchWall", Text(board, "id")).Next("\"state\":\"halted\"");
    }

    [Fact]
    public async Task AStepsFrameIsSmall()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        await ana.Do(new SessionCommand.Step());
        await ana.Watch().Until(view => view.File.Save == SaveState.Saved);
        await using var hub = await HubClient.Connect(app, ana.Seat.Token);
        var frames = hub.Stream("WatchSession", ana.Id);
        await frames.Next();

        for (var step = 2; step <= 12; step++)
        {
            await hub.Send(ana.Id, new SessionCommand.Step());
            Assert.InRange(Encoding.UTF8.GetByteCount((await frames.Next($"\"step\":{step},")).GetRawText()), 1, 300);
        }
    }

    [Fact]
    public async Task RemovalEndsAStreamWithItsReason()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();
        await using var hub = await HubClient.Connect(app, ana.Seat.Token);
        var frames = hub.Stream("WatchSession", ana.Id);
        await frames.Next();

        await lab.Do(new ClassCommand.RemoveStudent(ana.Id));

        Assert.Equal("not-found", Text((await frames.Next("ended")).GetProperty("ended"), "code"));
        Assert.False(await frames.MoveNextAsync());
    }

    [Theory]
    [InlineData("null")]
    [InlineData("{}")]
    [InlineData("""{ "type": "explode" }""")]
    [InlineData("""{ "type": "input" }""")]
    [InlineData("""{ "type": "set-source", "text": null }""")]
    [InlineData("""{ "type": "share", "role": 7, "minutes": 5 }""")]
    public async Task AMalformedCommandIsAnErrorAndTheConnectionGoesOn(string json)
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();
        await using var hub = await HubClient.Connect(app, ana.Seat.Token);

        await Assert.ThrowsAsync<HubException>(() => hub.Invoke("Send", ana.Id, json));

        Assert.True((await hub.Send(ana.Id, new SessionCommand.Step())).Ok);
    }

    [Fact]
    public async Task AMessagePastTheLimitIsRefusedByNameAndTheConnectionGoesOn()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        await using var hub = await HubClient.Connect(app, ana.Seat.Token);

        var answer = await hub.Send(ana.Id, new SessionCommand.SetSource(new string('a', 20 << 20)));

        Assert.Equal("message-too-large", answer.Refusal?.Code);
        Assert.True((await hub.Send(ana.Id, new SessionCommand.Step())).Ok);
    }

    [Theory]
    [InlineData("-")]
    [InlineData("--")]
    [InlineData("-a")]
    [InlineData("a-")]
    [InlineData("practice-")]
    [InlineData("")]
    public async Task AnIdThatNoSessionCanHaveIsNotFound(string sessionId)
    {
        await using var hub = await HubClient.Connect(app, (await app.CreateInstructorAsync()).Token);

        Assert.Equal(RefusedException.NotFound, (await hub.Send(sessionId, new SessionCommand.Step())).Refusal?.Code);
    }

    private static string Text(JsonElement json, string property) => json.GetProperty(property).GetString()!;

    private async Task<JsonElement> Post(string? token, string route, object body)
    {
        using var client = app.Client(token);
        using var response = await client.PostAsJsonAsync($"/api/v1/{route}", body);
        return await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement>();
    }
}
