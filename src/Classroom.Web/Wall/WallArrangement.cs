using System.Globalization;
using System.Text.Json.Serialization;

namespace Classroom.Web;

/// <summary>Which tiles one viewer sees, and in what order.</summary>
internal sealed class WallArrangement
{
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;

    /// <summary>The viewer's alphabetical order, in which "Lab 9" comes before "Lab 10".</summary>
    public static StringComparer ByName => StringComparer.Create(CultureInfo.CurrentCulture, CompareOptions.NumericOrdering);

    /// <summary>Null for all groups.</summary>
    public string? Group { get; set; }

    public string Search { get; set; } = "";

    public WallFilter Filter { get; set; }

    public WallOrder Order { get; set; }

    public SharedTrouble? Trouble { get; set; }

    /// <summary>Null until the viewer chooses; the size of the class decides until then.</summary>
    public bool? IsCompact { get; set; }

    [JsonIgnore]
    public bool IsNarrowed => Search.Length > 0 || Filter != WallFilter.Everyone || Trouble is not null;

    [JsonIgnore]
    public IReadOnlyList<TileFace> Shown { get; private set; } = [];

    /// <summary>Whether a name holds what was typed, whatever its case and accents.</summary>
    public static bool Matches(string name, string search) =>
        CultureInfo.InvariantCulture.CompareInfo.IndexOf(name, search.Trim(), Loosely) >= 0;

    /// <param name="faces">Every tile, in joining order.</param>
    /// <param name="holdStill">Keeps each shown tile in its place, even one that no longer belongs; new ones go last.</param>
    public void Arrange(IReadOnlyList<TileFace> faces, bool holdStill)
    {
        var wanted = Sorted(faces.Where(IsWanted));
        if (holdStill)
        {
            var newest = faces.ToDictionary(face => face.SessionId);
            wanted = Shown.Select(face => newest.GetValueOrDefault(face.SessionId)).OfType<TileFace>()
                .UnionBy(wanted, face => face.SessionId);
        }

        Shown = [.. wanted];
    }

    public bool IsInGroup(TileFace face) => Group is null || face.Tile.Group == Group;

    public bool IsWanted(TileFace face) =>
        !face.Tile.IsRemoved && IsInGroup(face) && Matches(face.Name, Search) && Trouble?.Includes(face.Tile) != false && Filter switch
        {
            WallFilter.NotJoined => face.Tile.IsUnclaimed,
            _ when face.Tile.IsUnclaimed => false,
            WallFilter.Here => face.Tile.Summary.IsPresent,
            WallFilter.NeedsAttention => face.Concern is not null,
            WallFilter.InTrouble => face.Tile.Summary.KindOfTrouble() is not null,
            WallFilter.Running => face.Tile.Summary.State is RunState.Running or RunState.NeedsInput,
            WallFilter.Paused => face.Tile.Hold is not null,
            WallFilter.Away => !face.Tile.Summary.IsPresent,
            _ => true,
        };

    // The sorts are stable, so equals stay in joining order.
    public IEnumerable<TileFace> Sorted(IEnumerable<TileFace> faces) => Order switch
    {
        WallOrder.Name => faces.OrderBy(face => face.Name, ByName),
        WallOrder.Attention => faces.OrderBy(face => face.Concern is null).ThenBy(face => face.Concern?.Kind)
            .ThenByDescending(face => face.Concern?.Amount),
        WallOrder.LeastActive => faces.OrderBy(face => face.Tile.Summary.LastActivity),
        _ => faces,
    };
}

internal enum WallFilter
{
    Everyone,
    Here,
    NeedsAttention,
    InTrouble,
    Running,
    Paused,
    Away,

    /// <summary>Listed seats that nobody has opened. No other filter shows them.</summary>
    NotJoined,
}

internal enum WallOrder
{
    Joining,
    Name,
    Attention,
    LeastActive,
}
