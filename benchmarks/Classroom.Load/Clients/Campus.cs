using System.Net.Http.Json;

namespace Classroom.Load;

/// <summary>The server or servers under test, with an instructor. Everything is on loopback and ends with the run.</summary>
internal sealed class Campus : IAsyncDisposable
{
    private readonly Stack<IAsyncDisposable> _started = [];
    private HttpClient _http = null!;
    private int _connections;

    public IReadOnlyList<ServerProcess> Nodes { get; private set; } = [];

    public Staff Instructor { get; private set; } = null!;

    public string InstructorToken { get; private set; } = "";

    public async Task Start(int nodes = 1)
    {
        if (nodes == 1)
        {
            Nodes = [Own(await ServerProcess.StartNewAsync())];
        }
        else
        {
            var postgres = Own(new PostgresServer());
            var cluster = Own(new TwoNodes());
            await cluster.StartAsync(postgres);
            Nodes = cluster.Nodes;
        }

        Instructor = await Nodes[0].CreateInstructorAsync();
        _http = Nodes[0].CreateClient();
        InstructorToken = await _http.GetTokenAsync(Instructor);
        _http.DefaultRequestHeaders.Authorization = new("Bearer", InstructorToken);
    }

    public Task<Lab> CreateLab(string machine = "ens2025") =>
        Post<Lab>("classrooms", new { Name = "Load", Machine = machine, StepLimit = 2_000_000_000 });

    public Task<Seat> Join(Lab lab, int number) => Post<Seat>("join", new { lab.Code, Name = $"Simulated {number}" });

    /// <summary>Connections are spread over the nodes in rotation.</summary>
    public async Task<HubClient> Connect(string token) =>
        Own(await HubClient.Connect(Nodes[Interlocked.Increment(ref _connections) % Nodes.Count].Url, token));

    public T Own<T>(T started)
        where T : IAsyncDisposable
    {
        lock (_started)
        {
            _started.Push(started);
            return started;
        }
    }

    public async ValueTask DisposeAsync()
    {
        _http?.Dispose();
        await Task.WhenAll(_started.OfType<HubClient>().Select(client => client.DisposeAsync().AsTask()));
        foreach (var part in _started.Where(part => part is not HubClient))
        {
            await part.DisposeAsync();
        }
    }

    private async Task<T> Post<T>(string route, object body)
    {
        using var response = await _http.PostAsJsonAsync($"/api/v1/{route}", body);
        return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<T>())!;
    }
}

internal sealed record Lab(string Id, string Code);

internal sealed record Seat(string SessionId, string Token);
