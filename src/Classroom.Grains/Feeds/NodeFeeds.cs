using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Classroom.Grains;

/// <summary>The feeds open on this node, one for each watched grain and kind of view.</summary>
internal sealed class NodeFeeds(GrainServices services)
{
    private readonly ConcurrentDictionary<(Type View, string Key), object> _feeds = [];

    public static TimeSpan RenewalPeriod { get; } = TimeSpan.FromSeconds(3);

    public int Count => _feeds.Count;

    /// <summary>The current view, then the newest one whenever it has changed and the caller asks again.</summary>
    /// <exception cref="RefusedException">The actor may not watch, or no longer may.</exception>
    public async IAsyncEnumerable<Sight<TView>> Watch<TView, TFrame>(
        Actor actor,
        string key,
        Func<WatchRequest, IFeedObserver, Task<WatchReply<TFrame>>> watch,
        [EnumeratorCancellation] CancellationToken cancel)
        where TView : IView<TView, TFrame>
        where TFrame : Frame
    {
        RefusedException.ThrowIf(!Secret.IsWellFormedId(key) || actor.Kind == ActorKind.Nobody, RefusedException.NotFound);
        var (feed, viewer) = Join<TView, TFrame>(actor, key, watch);
        services.Metrics.Viewers.Add(1);
        try
        {
            while (await viewer.Changed.Wait(cancel).ConfigureAwait(false))
            {
                if (feed.Look(viewer) is { } sight)
                {
                    yield return sight;
                }
            }
        }
        finally
        {
            services.Metrics.Viewers.Add(-1);
            feed.Remove(viewer);
        }
    }

    private (Feed<TView, TFrame>, Feed<TView, TFrame>.Viewer) Join<TView, TFrame>(
        Actor actor, string key, Func<WatchRequest, IFeedObserver, Task<WatchReply<TFrame>>> watch)
        where TView : IView<TView, TFrame>
        where TFrame : Frame
    {
        var slot = (typeof(TView), key);
        while (true)
        {
            var fresh = new Feed<TView, TFrame>(key, watch, services);
            var feed = (Feed<TView, TFrame>)_feeds.GetOrAdd(slot, fresh);
            if (feed == fresh)
            {
                // The feed outlives its first viewer, and must not keep that page's context alive.
                using var detached = ExecutionContext.SuppressFlow();
                _ = Task.Run(feed.Run).ContinueWith(_ => _feeds.TryRemove(new(slot, feed)), TaskScheduler.Default);
            }

            if (feed.TryAdd(actor) is { } viewer)
            {
                return (feed, viewer);
            }

            _feeds.TryRemove(new(slot, feed));
        }
    }
}
