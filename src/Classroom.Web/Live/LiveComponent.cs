using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>A component that opens feeds. They close with it, so a closed page leaves no subscription.</summary>
public abstract class LiveComponent : ComponentBase, IDisposable
{
    private readonly List<IDisposable> _feeds = [];

    [Inject]
    protected TimeProvider Time { get; set; } = null!;

    public virtual void Dispose()
    {
        _feeds.ForEach(feed => feed.Dispose());
        GC.SuppressFinalize(this);
    }

    /// <summary>Follows a feed, calling <paramref name="changed"/> with each view, or else rendering again.</summary>
    protected Live<TView> Follow<TView>(
        TView empty, Func<CancellationToken, IAsyncEnumerable<Sight<TView>>> watch, Action? changed = null) =>
        Start<Live<TView>, TView>(new(empty, watch, Time), changed);

    protected LiveSession Follow(Sessions sessions, Actor actor, string sessionId, Action? changed = null, bool hidesStudent = false) =>
        Start<LiveSession, SessionView>(new(sessions, actor, sessionId, Time, hidesStudent), changed);

    protected void Unfollow(IDisposable? feed)
    {
        if (feed is not null && _feeds.Remove(feed))
        {
            feed.Dispose();
        }
    }

    /// <summary>Dispatches an exception from background work to this component, as if an event handler had thrown it.</summary>
    protected void Observe(Task work) => _ = work.ContinueWith(
        failed => DispatchExceptionAsync(failed.Exception!.GetBaseException()),
        CancellationToken.None,
        TaskContinuationOptions.OnlyOnFaulted,
        TaskScheduler.Default);

    private TLive Start<TLive, TView>(TLive feed, Action? changed)
        where TLive : Live<TView>
    {
        _feeds.Add(feed);
        feed.Changed += changed ?? StateHasChanged;
        Observe(RunSoon(feed));
        return feed;
    }

    // Yield first, so that the caller has stored the feed before its first view arrives.
    private static async Task RunSoon<TView>(Live<TView> feed)
    {
        await Task.Yield();
        await feed.Run();
    }
}
