using System.Runtime.CompilerServices;
using Classroom.Grains;

namespace Classroom.Tests.Grains;

/// <summary>An open feed that reads only while a test waits on it.</summary>
internal sealed class Viewer<TView> : IAsyncDisposable
{
    private readonly CancellationTokenSource _closed = new();
    private readonly IAsyncEnumerator<Sight<TView>> _feed;
    private Task<bool>? _next;
    private Sight<TView>? _sight;

    public Viewer(Func<CancellationToken, IAsyncEnumerable<Sight<TView>>> watch)
    {
        _feed = watch(_closed.Token).GetAsyncEnumerator();
        _next = _feed.MoveNextAsync().AsTask();
    }

    public Classroom.Grains.Person You => _sight!.You;

    public Task<TView> First() => Until(_ => true);

    public async Task<TView> Until(Func<TView, bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        using var patience = new CancellationTokenSource(Eventually.Patience);
        while (_sight is null || !condition(_sight.View))
        {
            _next ??= _feed.MoveNextAsync().AsTask();
            await ((Task)_next.WaitAsync(patience.Token)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            Assert.True(_next.IsCompleted, $"Never saw: {what}. Last view: {_sight}");
            await _next;
            (_sight, _next) = (_feed.Current, null);
        }

        return _sight.View;
    }

    /// <summary>Reads until the feed is taken away, checking each view on the way, and returns the refusal's code.</summary>
    public async Task<string> Ended(Action<TView>? check = null)
    {
        var refused = await Assert.ThrowsAsync<RefusedException>(() => Until(view =>
        {
            check?.Invoke(view);
            return false;
        }));
        return refused.Reason.Code;
    }

    public async ValueTask DisposeAsync()
    {
        await _closed.CancelAsync();
        await (_next ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await _feed.DisposeAsync();
    }
}
