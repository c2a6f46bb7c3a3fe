namespace Classroom.Grains;

/// <summary>Finds the seat of each row of a list: by id, then by e-mail address, then by name. No two rows get the same seat.</summary>
internal sealed class ListMatching
{
    private readonly Dictionary<string, StoredSeat> _freeSeats;
    private readonly List<ListedStudent> _unmatchedRows;
    private readonly Dictionary<ListedStudent, string> _sessionIds = [];

    private ListMatching(StoredClassroom classroom, IEnumerable<ListedStudent> rows)
    {
        _freeSeats = new(classroom.Seats);
        _unmatchedRows = [.. rows];
    }

    /// <summary>The session id for each row that already has a seat.</summary>
    public static Dictionary<ListedStudent, string> Match(StoredClassroom classroom, IEnumerable<ListedStudent> rows)
    {
        var matching = new ListMatching(classroom, rows);
        matching.MatchBy(row => row.StudentId, seat => seat.StudentId);
        matching.MatchBy(row => row.Email, seat => seat.Email);
        matching.MatchByName(seat => seat.ListPosition is not null, refusesDoubt: true);

        // When several students typed one name, the row gets a new seat, and the instructor merges the right one into it.
        matching.MatchByName(seat => seat is { ListPosition: null, IsRemoved: false }, refusesDoubt: false);
        return matching._sessionIds;
    }

    /// <summary>True for <c>123</c> and <c>00123</c>: a spreadsheet that takes an id for a number drops its leading zeros.</summary>
    public static bool LostItsZeros(string? id, string? original) => id?.Length < original?.Length && original!.TrimStart('0') == id;

    private static bool MayBeSamePerson(ListedStudent row, StoredSeat seat)
    {
        var isSameNumber = LostItsZeros(row.StudentId, seat.StudentId) || LostItsZeros(seat.StudentId, row.StudentId);
        return (isSameNumber || !StudentDetails.Differ(row.StudentId, seat.StudentId)) && !StudentDetails.Differ(row.Email, seat.Email);
    }

    private void MatchBy(Func<ListedStudent, string?> ofRow, Func<StoredSeat, string?> ofSeat)
    {
        var seats = _freeSeats.ToLookup(seat => ofSeat(seat.Value), StringComparer.OrdinalIgnoreCase);
        foreach (var row in _unmatchedRows.Where(row => ofRow(row) is not null).ToList())
        {
            if (seats[ofRow(row)].OrderBy(seat => seat.Value.Number).FirstOrDefault().Key is { } sessionId)
            {
                Pair(row, sessionId);
            }
        }
    }

    private void MatchByName(Func<StoredSeat, bool> isCandidate, bool refusesDoubt)
    {
        var seats = _freeSeats.Where(seat => isCandidate(seat.Value)).ToLookup(seat => NameMatching.Key(seat.Value.Name));
        var pairs = _unmatchedRows
            .SelectMany(row => seats[NameMatching.Key(row.Name)]
                .Where(seat => MayBeSamePerson(row, seat.Value))
                .Select(seat => (Row: row, SessionId: seat.Key)))
            .ToList();
        var seatsOfRow = pairs.CountBy(pair => pair.Row).ToDictionary();
        var rowsOfSeat = pairs.CountBy(pair => pair.SessionId).ToDictionary();
        foreach (var (row, sessionId) in pairs)
        {
            if (seatsOfRow[row] == 1 && rowsOfSeat[sessionId] == 1)
            {
                Pair(row, sessionId);
            }
            else if (refusesDoubt)
            {
                throw new RefusedException("list-namesakes", row.Row, row.Name);
            }
        }
    }

    private void Pair(ListedStudent row, string sessionId)
    {
        _sessionIds.Add(row, sessionId);
        _freeSeats.Remove(sessionId);
        _unmatchedRows.Remove(row);
    }
}
