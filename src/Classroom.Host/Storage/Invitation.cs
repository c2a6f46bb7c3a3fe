namespace Classroom.Host.Storage;

/// <summary>A one-time link that makes an instructor. Only its hash is kept.</summary>
internal sealed class Invitation
{
    public required string TokenHash { get; init; }

    /// <summary>The account that made the link, or null for the set-up link printed at start.</summary>
    public string? InvitedBy { get; init; }

    public required DateTime ExpiresUtc { get; init; }
}
