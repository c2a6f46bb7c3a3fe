namespace Classroom.Grains;

/// <summary>What a classroom stores when a session leaves it.</summary>
internal static class DepartureChanges
{
    /// <summary>Takes a seat out of the class, with its place in the help queue and on the projector, and its private copy.</summary>
    public static StoredClassroom WithoutSeat(this StoredClassroom classroom, string sessionId, string? mergesInto)
    {
        var ownCopies = classroom.Extras.Where(extra => extra.Value.OwnerId == sessionId).Select(extra => extra.Key);
        var rest = classroom.WithoutExtras([.. ownCopies]).WithoutHelp(sessionId);
        return (rest with { Seats = rest.Seats.Remove(sessionId), Departures = [.. rest.Departures, new(sessionId, mergesInto)] })
            .AfterDeparture();
    }

    public static StoredClassroom WithoutExtras(this StoredClassroom classroom, IReadOnlyList<string> sessionIds) => classroom with
    {
        Extras = classroom.Extras.RemoveRange(sessionIds),
        Departures = [.. classroom.Departures, .. sessionIds.Select(id => new StoredDeparture(id))],
    };

    /// <summary>
    /// Drops the times that sheets have for departed students, or gives them to the seat that stays if it has none.
    /// Sheets are a record of their own, so this is done again on every attempt.
    /// </summary>
    public static StoredClassroom WithoutTimesOfDeparted(this StoredClassroom classroom)
    {
        foreach (var (sessionId, mergesInto) in classroom.Departures)
        {
            foreach (var sheet in classroom.Exercises.Sheets)
            {
                if (sheet.OtherTimes.FirstOrDefault(times => times.SessionId == sessionId) is { } departed)
                {
                    var isPassedOn = mergesInto is not null && sheet.OtherTimes.All(times => times.SessionId != mergesInto);
                    OtherTimes[] passedOn = isPassedOn ? [departed with { SessionId = mergesInto }] : [];
                    classroom = classroom.WithSheet(sheet with { OtherTimes = [.. sheet.OtherTimes.Except([departed]), .. passedOn] });
                }
            }
        }

        return classroom;
    }
}
