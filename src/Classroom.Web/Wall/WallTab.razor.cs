namespace Classroom.Web;

public sealed partial class WallTab
{
    // More full tiles than this are several screens of scrolling.
    private const int CompactFrom = 60;

    private static readonly TimeSpan _clockPeriod = TimeSpan.FromSeconds(15);

    private readonly WallArrangement _arrangement = new();
    private IReadOnlyList<TileFace> _faces = [];
    private DateTimeOffset _now;
    private ITimer? _clock;
    private TileFace? _pausing;
    private bool _isCompact;
    private bool _hasOpened;
    private bool _isPointedAt;
    private bool _isTabbedInto;

    private IEnumerable<Tile> Students => _faces.Select(face => face.Tile).Where(tile => !tile.IsRemoved);

    public override void Dispose()
    {
        _clock?.Dispose();
        base.Dispose();
    }

    protected override void OnInitialized()
    {
        base.OnInitialized();

        // A timer is needed because no frame is sent when a student becomes idle.
        _clock = Time.CreateTimer(_ => Observe(InvokeAsync(OnWallChanged)), state: null, dueTime: _clockPeriod, period: _clockPeriod);
    }

    protected override void OnParametersSet() => Refresh();

    protected override void OnWallChanged()
    {
        if (!_hasOpened && Wall.IsOpen)
        {
            _hasOpened = true;
            _isCompact = Wall.View.Tiles.Count >= CompactFrom;
        }

        Refresh();
        StateHasChanged();
    }

    private static string Label(WallFilter filter) => filter switch
    {
        WallFilter.Here => WallText.FilterHere,
        WallFilter.NeedsAttention => WallText.FilterAttention,
        WallFilter.InTrouble => WallText.FilterTrouble,
        WallFilter.Running => WallText.FilterRunning,
        WallFilter.Paused => WallText.FilterPaused,
        WallFilter.Away => WallText.FilterAway,
        _ => WallText.FilterEveryone,
    };

    private static string Label(WallOrder order) => order switch
    {
        WallOrder.Name => WallText.OrderName,
        WallOrder.Attention => WallText.OrderAttention,
        WallOrder.LeastActive => WallText.OrderLeastActive,
        _ => WallText.OrderJoining,
    };

    private void Refresh()
    {
        _now = Time.GetUtcNow();
        var hands = Board.Help.ToDictionary(request => request.SessionId, request => (DateTimeOffset?)request.At);
        _faces =
        [
            .. Tiles.Select(tile => new TileFace(
                tile,
                Class.NameOf(tile),
                Attention.Of(tile, hands.GetValueOrDefault(tile.SessionId), _now),
                tile.Summary.LastActivity is { } last ? Elapsed.Text(_now - last) : null,
                tile.SessionId == Board.Projection?.SessionId)),
        ];
        _arrangement.Arrange(_faces, holdStill: _isPointedAt || _isTabbedInto);
    }

    private void Rearrange() => _arrangement.Arrange(_faces, holdStill: false);

    private void PointerLeft()
    {
        _isPointedAt = false;
        Refresh();
    }

    private void ChooseTrouble(SharedTrouble? trouble)
    {
        _arrangement.Trouble = trouble;
        Rearrange();
    }

    private void ShowEveryone()
    {
        _arrangement.Search = "";
        _arrangement.Filter = WallFilter.Everyone;
        ChooseTrouble(trouble: null);
    }

    private async Task TogglePause(TileFace face)
    {
        if (face.Tile.Hold is null)
        {
            _pausing = face;
        }
        else
        {
            await Class.Send(new ClassCommand.Resume(face.SessionId));
        }
    }

    private async Task ToggleProjection(TileFace face) =>
        await Class.Send(new ClassCommand.Project(face.IsProjected ? null : face.SessionId));
}
