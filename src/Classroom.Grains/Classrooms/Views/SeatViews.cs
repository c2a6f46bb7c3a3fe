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
