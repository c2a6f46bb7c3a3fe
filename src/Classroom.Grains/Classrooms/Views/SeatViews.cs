namespace Classroom.Grains;

/// <summary>Who can get a seat in a class.</summary>
public enum Admission
{
    /// <summary>Anyone with the class code.</summary>
    Anyone,

    /// <summary>Only the people on the class list.</summary>
    Listed,

    /// <summary>Only people who sign in through the campus.</summary>
    Campus,
}

/// <summary>How a device got its seat.</summary>
public enum WayIn
{
    NewName,
    StudentId,
    Password,
    LetIn,
    RecoveryCode,
    OutsideIdentity,
}

/// <summary>The first opening of a seat that was listed or reset.</summary>
public sealed record SeatClaim(DateTimeOffset At, WayIn WayIn);

/// <summary>What a student may know about the ways into their own seat.</summary>
/// <param name="Devices">Oldest first.</param>
[Alias("seat-view")]
public sealed record SeatView(bool HasPassword, IReadOnlyList<SeatDevice> Devices);

/// <param name="IsThisOne">True for the device that asked.</param>
public sealed record SeatDevice(DateTimeOffset? AddedAt, WayIn WayIn, bool IsThisOne);

/// <summary>Tells a seat's devices that someone has asked to be let into it, or has been let in.</summary>
public sealed record EntryNotice(string SessionId, DateTimeOffset At, bool IsLetIn);

/// <summary>A "Let me in" request, as the browser that made it sees it.</summary>
[Alias("entry-status")]
public sealed record EntryStatus(string Number, string Name, DateTimeOffset Expires, bool IsApproved);

/// <summary>A "Let me in" request, as staff see it once they have typed its number.</summary>
/// <param name="Name">The name or id that the person typed.</param>
/// <param name="Matches">The sessions of the seats with that name or id.</param>
[Alias("entry-applicant")]
public sealed record EntryApplicant(string Name, IReadOnlyList<string> Matches);
