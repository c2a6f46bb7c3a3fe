using Ens.Machine;

namespace Classroom.Grains;

/// <summary>The answer to a command.</summary>
/// <param name="Refusal">Why nothing was done; null when the command was carried out.</param>
/// <param name="Value">What the command made, such as a revision, a link's token or a session's id.</param>
/// <param name="Saved">False when the change holds but is not on disk yet. The server keeps trying.</param>
[Alias("command-result")]
public sealed record CommandResult(Message? Refusal = null, string? Value = null, bool Saved = true)
{
    public static CommandResult Done { get; } = new();
}
