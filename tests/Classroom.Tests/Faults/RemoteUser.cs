using System.Text.Json;
using Classroom.Grains;
using Classroom.Web;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Faults;

/// <summary>A real hub client of a server that comes and goes. It connects again whenever it is used while disconnected.</summary>
internal sealed class RemoteUser(string url, string token, string sessionId = "") : IAsyncDisposable
{
    private readonly SemaphoreSlim _connecting = new(1);
    private readonly CancellationTokenSource _disposed = new();
    private readonly List<Task> _followers = [];
    private readonly HubConnection _hub = new HubConnectionBuilder()
        .WithUrl($"{url}/hubs/classroom?access_token={token}")
        .AddJsonProtocol(json => ContractJson.Configure(json.PayloadSerializerOptions))
        .Build();

    public string SessionId => sessionId;

    /// <summary>Null when the connection was lost, so that nobody knows whether the command arrived.</summary>
    public Task<Answer?> TrySendAsync(SessionCommand command) => TryInvokeAsync("Send", sessionId, command);

    public async Task<Answer> SendAsync(SessionCommand command) => Accepted(await TrySendAsync(command));

    public async Task<Answer> SendAsync(string classId, ClassCommand command) =>
        Accepted(await TryInvokeAsync("SendToClass", classId, command));

    /// <summary>The user's own session as it is now.</summary>
    public async Task<SessionView> LookAsync()
    {
        await ConnectAsync();
        var first = await _hub.StreamAsync<Update<SessionFrame>>("WatchSession", sessionId).FirstAsync();
        Assert.True(first.Frame is not null, $"{first}");
        return SessionView.Empty.Apply(first.Frame);
    }

    public Func<SessionView> Follow(RemoteUser student) => Follow<SessionView, SessionFrame>("WatchSession", student.SessionId);

    public Func<Board> FollowBoard(string classId) => Follow<Board, BoardFrame>("WatchBoard", classId);

    public Func<WallView> FollowWall(string classId) => Follow<WallView, WallFrame>("WatchWall", classId);

    public async ValueTask DisposeAsync()
    {
        await _disposed.CancelAsync();
        await Task.WhenAll(_followers);
        await _hub.DisposeAsync();
        _disposed.Dispose();
        _connecting.Dispose();
    }

    private static Answer Accepted(Answer? answer)
    {
        Assert.True(answer is { Ok: true }, answer?.ToString() ?? "The connection was lost.");
        return answer!;
    }

    private async Task ConnectAsync()
    {
        await _connecting.WaitAsync();
        try
        {
            if (_hub.State == HubConnectionState.Disconnected)
            {
                await _hub.StartAsync();
            }
        }
        finally
        {
            _connecting.Release();
        }
    }

    private async Task<Answer?> TryInvokeAsync<TCommand>(string method, string id, TCommand command)
    {
        try
        {
            await ConnectAsync();
            return await _hub.InvokeAsync<Answer>(method, id, JsonSerializer.SerializeToElement(command, ContractJson.Options));
        }
        catch (Exception)
        {
            // A dying connection throws many kinds. Each test goes on to check what the server kept.
            return null;
        }
    }

    /// <summary>
    /// Keeps a view up to date until disposal, watching again whenever the stream breaks. While broken, the view is empty.
    /// </summary>
    private Func<TView> Follow<TView, TFrame>(string stream, string id)
        where TView : IView<TView, TFrame>
        where TFrame : Frame
    {
        var view = TView.Empty;
        _followers.Add(KeepWatchingAsync());
        return () => view;

        async Task KeepWatchingAsync()
        {
            while (!_disposed.IsCancellationRequested)
            {
                await Record.ExceptionAsync(WatchAsync);
                view = TView.Empty;
                await Task.Delay(250, _disposed.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }

        async Task WatchAsync()
        {
            await ConnectAsync();
            await foreach (var update in _hub.StreamAsync<Update<TFrame>>(stream, id, _disposed.Token))
            {
                view = update.Frame is null ? view : view.Apply(update.Frame);
            }
        }
    }
}
