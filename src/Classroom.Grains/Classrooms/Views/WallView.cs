using System.Collections.Immutable;

namespace Classroom.Grains;

/// <summary>A tile for each student, by session id. Only staff may watch it.</summary>
public sealed record WallView(ImmutableDictionary<string, Tile> Tiles) : IView<WallView, WallFrame>
{
    public static WallView Empty { get; } = new(ImmutableDictionary<string, Tile>.Empty);

    public WallView SeenBy(Person person) => person.Role >= Role.Assistant ? this : Empty;

    public WallFrame? FrameFrom(WallView earlier)
    {
        if (Tiles == earlier.Tiles)
        {
            return null;
        }

        Tile[] changed = [.. Tiles.Values.Where(tile => tile != earlier.Tiles.GetValueOrDefault(tile.SessionId))];
        string[] gone = [.. earlier.Tiles.Keys.Where(id => !Tiles.ContainsKey(id))];
        return changed.Length + gone.Length > 0 ? new(changed) { Gone = gone.Length > 0 ? gone : null } : null;
    }

    public WallView Apply(WallFrame frame) =>
        new(Tiles.RemoveRange(frame.Gone ?? []).SetItems(frame.Tiles.Select(tile => KeyValuePair.Create(tile.SessionId, tile))));
}

/// <summary>The tiles that are new or have changed. A removed student's tile stays, with a mark.</summary>
[Alias("wall-frame")]
public sealed record WallFrame(IReadOnlyList<Tile> Tiles) : Frame
{
    /// <summary>The session ids of the seats that have been erased, or merged into another.</summary>
    public IReadOnlyList<string>? Gone { get; init; }
}

/// <param name="Number">The order of joining, from 1. It stands for the name while names are hidden.</param>
/// <param name="Hold">The pause in force on this student, their own or the class's.</param>
[Alias("tile")]
public sealed record Tile(string SessionId, int Number, string Name, bool IsRemoved, Hold? Hold, SessionSummary Summary)
{
    /// <summary>The institution's id.</summary>
    public string? StudentId { get; init; }

    public string? Email { get; init; }

    public string? Group { get; init; }

    /// <summary>Orders the seats of the class list; null for a seat that is not on it.</summary>
    public int? ListPosition { get; init; }

    /// <summary>True for a listed seat that nobody has opened yet.</summary>
    public bool IsUnclaimed { get; init; }

    public bool HasPassword { get; init; }

    /// <summary>When the seat last moved to another device during the exam that is running.</summary>
    public DateTimeOffset? DeviceChangedAt { get; init; }

    /// <summary>When and how a listed seat was first opened.</summary>
    public SeatClaim? Claim { get; init; }
}
