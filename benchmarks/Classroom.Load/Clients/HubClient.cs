using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR.Client;

namespace Classroom.Load;

/// <summary>One connection to the hub. It reads only the few parts of a frame that the scenarios time.</summary>
internal sealed class HubClient(HubConnection connection) : IAsyncDisposable
{
    public static async Task<HubClient> Connect(string url, string token)
    {
        var connection = new HubConnectionBuilder().WithUrl($"{url}/hubs/classroom", options =>
        {
            options.AccessTokenProvider = () => Task.FromResult<string?>(token);
            options.Transports = HttpTransportType.WebSockets;
            options.SkipNegotiation = true;
        }).Build();
        await connection.StartAsync();
        return new(connection);
    }

    public Task<Answer> Try(string sessionId, object command) => connection.InvokeAsync<Answer>("Send", sessionId, command);

    public async Task<string> Send(string sessionId, object command) => (await Try(sessionId, command)).OrThrow();

    public async Task<string> SendToClass(Lab lab, object command) =>
        (await connection.InvokeAsync<Answer>("SendToClass", lab.Id, command)).OrThrow();

    /// <summary>Completes with the snapshot; <paramref name="onFrame"/> goes on being called until the connection closes.</summary>
    public Task Watch(string stream, string id, Action<Frame>? onFrame = null)
    {
        var first = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        _ = Read();
        return first.Task.WaitAsync(Eventually.Patience);

        async Task Read()
        {
            await foreach (var update in connection.StreamAsync<Update>(stream, id))
            {
                if (update.Frame is { } frame)
                {
                    onFrame?.Invoke(frame);
                }

                first.TrySetResult();
            }
        }
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private sealed record Update(Frame? Frame);
}

internal sealed record Answer(bool Ok, bool Saved, string? Value, Answer.Reason? Refusal)
{
    public string OrThrow() => Ok ? Value ?? "" : throw new InvalidOperationException($"The server refused a command: {Refusal?.Code}");

    internal sealed record Reason(string Code);
}

internal sealed record Frame(Frame.MachinePart? Machine, Frame.RunPart? Run, Frame.SourcePart? Source, Frame.Tile[]? Tiles)
{
    internal sealed record Tile(string SessionId, Summary Summary);

    internal sealed record Summary(string Excerpt, SheetsPart? Sheets);

    internal sealed record SheetsPart(int Checked);

    internal sealed record MachinePart(long? Step);

    internal sealed record RunPart(string State);

    internal sealed record SourcePart(string Revision);
}
