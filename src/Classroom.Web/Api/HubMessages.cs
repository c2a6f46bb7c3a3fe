namespace Classroom.Web;

/// <summary>One item of a stream. Number 0 is the snapshot: the frame from an empty view.</summary>
/// <param name="You">Who the server has identified the client as; sent first, and again when it changes.</param>
/// <param name="Stale">True while the server cannot reach the grain.</param>
/// <param name="Ended">Why this is the last item.</param>
internal sealed record Update<TFrame>(long Number, TFrame? Frame = null, Person? You = null, bool? Stale = null, Reason? Ended = null)
    where TFrame : Frame;

/// <inheritdoc cref="CommandResult"/>
internal sealed record Answer(bool Ok, Reason? Refusal = null, string? Value = null, bool Saved = true)
{
    public static Answer To(CommandResult result) => result.Refusal is { } refusal
        ? new(false, Reason.Of(refusal), result.Value, Saved: false)
        : new(true, null, result.Value, result.Saved);
}

/// <summary>A refusal: its stable code, and its text in the client's language.</summary>
internal sealed record Reason(string Code, string Message)
{
    public static Reason Of(Message message) => new(message.Code, message.ToString());
}
