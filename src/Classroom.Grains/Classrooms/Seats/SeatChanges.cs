namespace Classroom.Grains;

/// <summary>The changes to seats that several features make.</summary>
internal static class SeatChanges
{
    /// <summary>Adds a seat with no credentials. Its number was never used in this class, even by a seat that has been erased.</summary>
    public static StoredClassroom WithNewSeat(this StoredClassroom classroom, string sessionId, string name)
    {
        var number = classroom.LastSeatNumber + 1;
        return classroom with { LastSeatNumber = number, Seats = classroom.Seats.Add(sessionId, new(number, name)) };
    }

    /// <summary>Ends a seat's devices, password, recovery code and share links. Its outside identities stay.</summary>
    public static StoredClassroom WithoutCredentials(this StoredClassroom classroom, string sessionId) =>
        classroom.WithNewAccess().WithSeat(sessionId, seat => seat with
        {
            Devices = [],
            PasswordHash = null,
            RecoveryHash = null,
            LinkGeneration = seat.LinkGeneration + 1,
        });
}
