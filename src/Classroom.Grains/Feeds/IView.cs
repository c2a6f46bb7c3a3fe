namespace Classroom.Grains;

/// <summary>What changed between two views. Whatever did not change is null.</summary>
[Alias("frame")]
public abstract record Frame
{
    /// <summary>
    /// The view that this frame leads to. It is not serialized, so only the grain's own node gets it,
    /// which then shares the grain's view instead of building a second copy of it.
    /// </summary>
    internal object? Result { get; init; }
}

/// <summary>
/// An immutable copy of a grain's visible state that frames bring up to date. A frame can be made between any two views, so a
/// snapshot is just the frame from <see cref="Empty"/>, and a slow viewer gets one frame in place of many.
/// </summary>
public interface IView<TSelf, TFrame>
    where TSelf : IView<TSelf, TFrame>
    where TFrame : Frame
{
    static abstract TSelf Empty { get; }

    /// <summary>Null when nothing differs.</summary>
    TFrame? FrameFrom(TSelf earlier);

    TSelf Apply(TFrame frame);

    /// <summary>A view with only the parts that are listed for the role of <paramref name="person"/>.</summary>
    TSelf SeenBy(Person person);
}

/// <summary>The newest view for one viewer.</summary>
/// <param name="View">Only what this viewer may see.</param>
/// <param name="You">Who the grain has identified the viewer as.</param>
/// <param name="IsStale">True while the grain cannot be reached, so the view may be behind.</param>
[Alias("sight`1")]
public sealed record Sight<TView>(TView View, Person You, bool IsStale);
