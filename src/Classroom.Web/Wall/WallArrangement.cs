using System.Globalization;

namespace Classroom.Web;

/// <summary>Which tiles one viewer sees, and in what order.</summary>
internal sealed class WallArrangement
{
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;

    public string Search { get; set; } = "";

    public WallFilter Filter { get; set; }

    public WallOrder Order { get; set; }

    public SharedTrouble? Trouble { get; set; }

    public bool IsNarrowed => Search.Length > 0 || Filter != WallFilter.Everyone || Trouble is not null;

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

    private bool IsWanted(TileFace face) =>
        !face.Tile.IsRemoved && Matches(face.Name, Search) && Trouble?.Includes(face.Tile) != false && Filter switch
        {
            WallFilter.Here => face.Tile.Summary.IsPresent,
            WallFilter.NeedsAttention => face.Concern is not null,
            WallFilter.InTrouble => face.Tile.Summary.Trouble is not null,
            WallFilter.Running => face.Tile.Summary.State is RunState.Running or RunState.NeedsInput,
            WallFilter.Paused => face.Tile.Hold is not null,
            WallFilter.Away => !face.Tile.Summary.IsPresent,
            _ => true,
        };

    // The sorts are stable, so equals stay in joining order.
    private IEnumerable<TileFace> Sorted(IEnumerable<TileFace> faces) => Order switch
    {
        WallOrder.Name =>
            faces.OrderBy(face => face.Name, StringComparer.Create(CultureInfo.CurrentCulture, CompareOptions.NumericOrdering)),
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
}

internal enum WallOrder
{
    Joining,
    Name,
    Attention,
    LeastActive,
}
