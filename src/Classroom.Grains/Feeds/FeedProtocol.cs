using Orleans.Concurrency;

namespace Classroom.Grains;

/// <summary>
/// The observer through which a node receives one grain's frames. Calls are one-way, so they may be lost but never make the grain wait.
/// </summary>
[Alias("feed-observer")]
[GrainInterfaceType("feed-observer")]
internal interface IFeedObserver : IGrainObserver
{
    [OneWay]
    [Alias("on-frame")]
    Task OnFrame(FeedPosition position, Frame frame);

    /// <summary>Rights have changed, and no frame will come until the node sends its list of viewers again.</summary>
    [OneWay]
    [Alias("on-suspended")]
    Task OnSuspended();
}

/// <summary>Frames are numbered within one activation of a grain.</summary>
[Alias("feed-position")]
internal sealed record FeedPosition(Guid Activation, long Number)
{
    public FeedPosition Next() => this with { Number = Number + 1 };
}

/// <summary>All of a node's viewers of one grain. Sending it subscribes, renews, and with no viewers unsubscribes.</summary>
[Alias("watch-request")]
internal sealed record WatchRequest(Guid FeedId, IReadOnlyList<Actor> Viewers, FeedPosition? Known)
{
    /// <summary>The feed itself. It is not serialized, so only a grain on the same node gets it, and calls it directly.</summary>
    internal IFeedObserver? Nearby { get; init; }
}

/// <summary>The answer to a <see cref="WatchRequest"/>.</summary>
/// <param name="People">Who each viewer is, in the request's order; null for one who may not watch.</param>
/// <param name="Position">The number of the grain's last frame.</param>
/// <param name="Snapshot">The whole view, when the node was behind.</param>
[Alias("watch-reply`1")]
internal sealed record WatchReply<TFrame>(IReadOnlyList<Person?> People, FeedPosition Position, TFrame? Snapshot)
    where TFrame : Frame
{
    /// <summary>Stands for the snapshot of an empty view, which has no frame. A wall becomes empty when its last seat is erased.</summary>
    public bool IsEmpty { get; init; }
}
