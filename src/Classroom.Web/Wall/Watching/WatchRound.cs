using Microsoft.AspNetCore.WebUtilities;

namespace Classroom.Web;

/// <summary>
/// The students that Previous and Next go through: the list from which the first one was opened. Each keeps their place while the
/// round lasts, so Next still works after the student in view has left that list.
/// </summary>
internal sealed class WatchRound(RoundKind kind, WallArrangement wall)
{
    private List<string> _order = [];

    public RoundKind Kind => kind;

    /// <param name="copyOf">The session from which that one, a private copy, was taken.</param>
    public static string Link(string classId, string sessionId, RoundKind kind, string? copyOf = null) => QueryHelpers.AddQueryString(
        ClassLinks.Watch(classId, sessionId),
        new Dictionary<string, string?> { ["of"] = copyOf, ["from"] = kind == RoundKind.Wall ? null : kind.ToString().ToLowerInvariant() });

    public static RoundKind KindOf(string? from) =>
        Enum.TryParse<RoundKind>(from, ignoreCase: true, out var kind) && Enum.IsDefined(kind) ? kind : RoundKind.Wall;

    /// <param name="faces">Every tile, in joining order.</param>
    public RoundPlace PlaceOf(string sessionId, IReadOnlyList<TileFace> faces, Board board)
    {
        wall.Group = board.Group(wall.Group)?.Name;
        var queue = board.HelpIn(wall.Group);
        var members = kind switch
        {
            RoundKind.Queue => queue.Select(request => request.SessionId).ToList(),
            RoundKind.Attention => Ids(Attention.Among(faces.Where(wall.IsInGroup))),
            _ => Ids(wall.Sorted(faces.Where(wall.IsWanted))),
        };

        // A student who is not in the list, such as one opened from the roster, goes where the wall would put them, or else first.
        IEnumerable<string> withCurrent = kind == RoundKind.Wall
            ? Ids(wall.Sorted(faces.Where(face => face.SessionId == sessionId || wall.IsWanted(face))))
            : members.Contains(sessionId) ? members : members.Prepend(sessionId);
        _order = [.. _order.Union(withCurrent).Union([sessionId])];

        var stillListed = members.ToHashSet();
        var round = _order.FindAll(id => id == sessionId || stillListed.Contains(id));
        var index = round.IndexOf(sessionId);
        return new(round.ElementAtOrDefault(index - 1), round.ElementAtOrDefault(index + 1), Position: index + 1, round.Count)
        {
            FirstWaiting = queue.FirstOrDefault(request => request.ClaimedBy is null)?.SessionId,
        };
    }

    private static List<string> Ids(IEnumerable<TileFace> faces) => [.. faces.Select(face => face.SessionId)];
}

/// <summary>The list from which a student was opened.</summary>
public enum RoundKind
{
    /// <summary>The tiles, as they were filtered and sorted.</summary>
    Wall,
    Queue,
    Attention,
}

/// <param name="Position">From 1.</param>
internal sealed record RoundPlace(string? Previous, string? Next, int Position, int Count)
{
    /// <summary>The first student in the help queue whom nobody is attending to.</summary>
    public string? FirstWaiting { get; init; }
}
