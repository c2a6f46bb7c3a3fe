namespace Classroom.Grains;

/// <summary>A student's place in a class. <see cref="SeatChanges.WithNewSeat"/> makes one and gives it its number.</summary>
/// <param name="Hold">A pause on this student alone.</param>
/// <param name="IsReleased">True when this student is excused from the pause on the class.</param>
internal sealed record StoredSeat(int Number, string Name, Hold? Hold = null, bool IsReleased = false, bool IsRemoved = false)
{
    /// <summary>When one more is added, the oldest is signed out.</summary>
    public const int MostDevices = 20;

    /// <summary>The institution's id. It is text, so that leading zeros are kept.</summary>
    public string? StudentId { get; init; }

    public string? Email { get; init; }

    public string? Group { get; init; }

    /// <summary>The group whose pause this student is excused from. It does not count once they are in another group.</summary>
    public string? ReleasedFromGroup { get; init; }

    /// <summary>Its place in the class list; null for a seat that is not on the list.</summary>
    public int? ListPosition { get; init; }

    /// <summary>True for a seat that nobody has opened since it was listed or reset. It has no credentials.</summary>
    public bool IsUnclaimed { get; init; }

    /// <summary>When and how it stopped being unclaimed; null for a seat that a student made.</summary>
    public SeatClaim? Claim { get; init; }

    /// <summary>The browsers and scripts that hold a token of this seat, oldest first.</summary>
    public IReadOnlyList<StoredDevice> Devices { get; init; } = [];

    /// <summary>When its newest device last changed during an exam.</summary>
    public DateTimeOffset? DeviceChangedAt { get; init; }

    public string? RecoveryHash { get; init; }

    public string? PasswordHash { get; init; }

    /// <summary>At most one from each issuer.</summary>
    public IReadOnlyList<OutsideIdentity> Identities { get; init; } = [];

    /// <summary>A share link works only while this is the number that it was made under.</summary>
    public int LinkGeneration { get; init; }

    /// <summary>False only for a listed seat that nobody has ever opened. A seat that was reset is unclaimed and keeps its work.</summary>
    public bool MayHaveWork() => !IsUnclaimed || LinkGeneration > 0;

    public StoredDevice? DeviceOf(Actor actor) => Devices.FirstOrDefault(device => actor.Holds(ActorKind.Seat, device.TokenHash));

    /// <summary>The first device of an unclaimed seat claims it.</summary>
    public StoredSeat WithDevice(StoredDevice device) => this with
    {
        Devices = [.. Devices.TakeLast(MostDevices - 1), device],
        IsUnclaimed = false,
        Claim = IsUnclaimed && device.AddedAt is { } at ? new(at, device.WayIn) : Claim,
    };
}

/// <param name="AddedAt">Null for a device from before these times were stored.</param>
internal sealed record StoredDevice(string TokenHash, DateTimeOffset? AddedAt = null, WayIn WayIn = WayIn.NewName);
