namespace Ens.Machine;

/// <summary>A file or value from a user cannot be used.</summary>
/// <param name="reason">The cause, for that user.</param>
public sealed class BadInputException(Message reason) : Exception(reason.ToString())
{
    /// <summary>The cause, for the user.</summary>
    public Message Reason { get; } = reason;
}
