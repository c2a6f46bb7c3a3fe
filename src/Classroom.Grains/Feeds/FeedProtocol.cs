using Orleans.Concurrency;

namespace Classroom.Grains;

/// <summary>A node's ear on one grain. Calls are one-way, so they may be lost but never make the grain wait.</summary>
[Alias("feed-observer")]
internal interface IFeedObserver : IGrainObserver
{
    [OneWay]
    Task OnFrame(FeedPosition position, Frame frame);

    /// <summary>Rights have changed, and no frame will come until the node presents its viewers again.</summary>
    [OneWay]
    Task OnSuspended();
}

/// <summary>Frames are numbered within one activation of a grain.</summary>
internal sealed record FeedPosition(Guid Activation, long Number)
{
    public FeedPosition Next() => this with { Number = Number + 1 };
}

/// <summary>All of a node's viewers of one grain. Sending it subscribes, renews, and with no viewers unsubscribes.</summary>
internal sealed record WatchRequest(Guid FeedId, IReadOnlyList<Actor> Viewers, FeedPosition? Known)
{
    /// <summary>The feed itself. It does not travel, so only a grain on the same node gets it, and can call it with no message.</summary>
    internal IFeedObserver? Nearby { get; init; }
}

/// <summary>The answer to a <see cref="WatchRequest"/>.</summary>
/// <param name="People">Who each viewer is, in the request's order; null for one who may not watch.</param>
/// <param name="Position">Where the grain's frames stand.</param>
/// <param name="Snapshot">The whole view, when the node was behind.</param>
internal sealed record WatchReply<TFrame>(IReadOnlyList<Person?> People, FeedPosition Position, TFrame? Snapshot)
    where TFrame : Frame;
