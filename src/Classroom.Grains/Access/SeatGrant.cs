namespace Classroom.Grains;

/// <summary>A seat, with the secrets that are shown this once.</summary>
/// <param name="ClassId">Null for practice.</param>
/// <param name="RecoveryCode">Null for practice, and after a recovery, which leaves the code as it was.</param>
[Alias("seat-grant")]
public sealed record SeatGrant(string SessionId, string Token, string? ClassId = null, string? RecoveryCode = null);
