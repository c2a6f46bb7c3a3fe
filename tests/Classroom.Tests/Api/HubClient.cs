using System.Text.Json;
using Classroom.Grains;
using Classroom.Web;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Api;

/// <summary>A real SignalR connection to the hub.</summary>
internal sealed class HubClient(HubConnection connection) : IAsyncDisposable
{
    public HubConnection Connection => connection;

    public static async Task<HubClient> Connect(ClassroomApp app, string? token)
    {
        var connection = app.Hub(token).AddJsonProtocol(json => ContractJson.Configure(json.PayloadSerializerOptions)).Build();
        await connection.StartAsync();
        return new(connection);
    }

    public Task<Answer> Send(string sessionId, SessionCommand command) =>
        Invoke("Send", sessionId, JsonSerializer.Serialize(command, ContractJson.Options));

    /// <summary>Sends a command exactly as written.</summary>
    public Task<Answer> Invoke(string method, string id, string json) =>
        connection.InvokeAsync<Answer>(method, id, JsonDocument.Parse(json).RootElement);

    public IAsyncEnumerator<JsonElement> Stream(string method, string id) =>
        connection.StreamAsync<JsonElement>(method, id).GetAsyncEnumerator();

    public ValueTask DisposeAsync() => connection.DisposeAsync();
}

internal static class Streams
{
    /// <summary>Reads up to the first item whose JSON holds <paramref name="text"/>.</summary>
    public static async Task<JsonElement> Next(this IAsyncEnumerator<JsonElement> stream, string text = "")
    {
        do
        {
            Assert.True(await stream.MoveNextAsync().AsTask().WaitAsync(Eventually.Patience), $"The stream ended before {text}");
        }
        while (!stream.Current.GetRawText().Contains(text, StringComparison.Ordinal));

        return stream.Current;
    }
}
