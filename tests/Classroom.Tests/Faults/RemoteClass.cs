using System.Net.Http.Json;
using System.Text.Json;
using Classroom.Grains;

namespace Classroom.Tests.Faults;

/// <summary>A classroom on a real server, whose students have each loaded a program that never ends.</summary>
internal sealed class RemoteClass(string id, string code, string instructorToken) : IAsyncDisposable
{
    public const string Program = "again: INC .R1\n       BR /again\n";

    private readonly List<RemoteUser> _users = [];

    public string Id => id;

    public static async Task<RemoteClass> CreateAsync(ServerProcess server)
    {
        using var client = server.CreateClient();
        var token = await client.GetTokenAsync(await client.CreateAccountAsync(server.SetupLink, server.Administrator));
        client.DefaultRequestHeaders.Authorization = new("Bearer", token);
        using var response = (await client.PostAsJsonAsync("/api/v1/classrooms", new { name = "Lab" })).EnsureSuccessStatusCode();
        var board = await response.Content.ReadFromJsonAsync<JsonElement>();
        return new RemoteClass(board.GetProperty("id").GetString()!, board.GetProperty("code").GetString()!, token);
    }

    public RemoteUser Instructor(string url) => Connect(url, instructorToken);

    public RemoteUser Connect(string url, string token, string sessionId = "")
    {
        var user = new RemoteUser(url, token, sessionId);
        lock (_users)
        {
            _users.Add(user);
        }

        return user;
    }

    /// <param name="url">Where the students join, and where they stay unless given <paramref name="hubUrl"/>.</param>
    public Task<RemoteUser[]> JoinAsync(int count, string url, string? hubUrl = null) =>
        Task.WhenAll(Enumerable.Range(0, count).Select(async _ =>
        {
            using var client = new HttpClient();
            using var response = await client.PostAsJsonAsync($"{url}/api/v1/join", new { code, name = $"S {Guid.NewGuid():N}"[..12] });
            var seat = (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<SeatGrant>())!;
            var student = Connect(hubUrl ?? url, seat.Token, seat.SessionId);
            await student.SendAsync(new SessionCommand.SetSource(Program));
            await student.SendAsync(new SessionCommand.Assemble());
            return student;
        }));

    public async ValueTask DisposeAsync() => await Task.WhenAll(_users.Select(user => user.DisposeAsync().AsTask()));
}
