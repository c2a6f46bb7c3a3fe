using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Classroom.Web;

public sealed partial class WallTab
{
    // More full tiles than this are several screens of scrolling.
    private const int CompactFrom = 60;

    private static readonly TimeSpan _clockPeriod = TimeSpan.FromSeconds(15);

    private WallArrangement _arrangement = new();

    // The faces of the group shown, whatever the search and the filter.
    private IReadOnlyList<TileFace> _faces = [];
    private DateTimeOffset _now;
    private ITimer? _clock;
    private TileFace? _pausing;
    private ElementReference _tiles;
    private bool? _isLargeClass;
    private bool _isRecalled;
    private bool _keepsScroll;
    private bool _isPointedAt;
    private bool _isTabbedInto;

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    /// <summary>Those in the group shown who have joined and have not been removed.</summary>
    private IEnumerable<Tile> Students => _faces.Select(face => face.Tile).Where(tile => tile is { IsRemoved: false, IsUnclaimed: false });

    private int Unclaimed => _faces.Count(face => face.Tile is { IsRemoved: false, IsUnclaimed: true });

    private bool IsCompact => _arrangement.IsCompact ?? _isLargeClass ?? false;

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

    protected override async Task OnInitializedAsync()
    {
        _arrangement = await Js.RecallWall(Class.Id);
        _isRecalled = true;
    }

    protected override void OnParametersSet() => Refresh();

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (!_keepsScroll && _isRecalled && _arrangement.Shown.Count > 0)
        {
            _keepsScroll = true;
            await Js.Call("wall/scroll.js", "keepScroll", _tiles, $"{WallMemory.Key(Class.Id)}.scroll");
        }
    }

    protected override void OnWallChanged()
    {
        Refresh();
        StateHasChanged();
    }

    private void Refresh() => Arrange(holdStill: _isPointedAt || _isTabbedInto);

    private void Arrange(bool holdStill)
    {
        _now = Time.GetUtcNow();
        _arrangement.Group = Board.Group(_arrangement.Group)?.Name;
        _faces = [.. TileFace.Of(Tiles, Class, _now).Where(_arrangement.IsInGroup)];
        _arrangement.Arrange(_faces, holdStill);

        // Decided once, so that the tiles do not change size while students join.
        _isLargeClass ??= _isRecalled && Wall.IsOpen ? Students.Count() >= CompactFrom : null;
    }

    private Task Rearrange()
    {
        Arrange(holdStill: false);
        return Js.RememberWall(Class.Id, _arrangement);
    }

    private void PointerLeft()
    {
        _isPointedAt = false;
        Refresh();
    }

    private Task ChooseGroup(string? group)
    {
        _arrangement.Group = group;
        _isLargeClass = null;
        return Rearrange();
    }

    private Task ChooseTrouble(SharedTrouble? trouble)
    {
        _arrangement.Trouble = trouble;
        return Rearrange();
    }

    private Task ShowEveryone()
    {
        _arrangement.Search = "";
        _arrangement.Filter = WallFilter.Everyone;
        return ChooseTrouble(trouble: null);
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
