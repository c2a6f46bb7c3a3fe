using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>What staff can do about the session in the workbench, besides driving it.</summary>
public sealed partial class WatchBar
{
    private Tile? _student;
    private RoundPlace? _place;
    private bool _isAway;
    private bool _isPausing;

    [Parameter]
    public string? CopyOf { get; set; }

    /// <summary>Called with the session to show instead.</summary>
    [Parameter, EditorRequired]
    public EventCallback<string> OnOpen { get; set; }

    /// <summary>Called with the private copy that has just been taken.</summary>
    [Parameter, EditorRequired]
    public EventCallback<string> OnCopied { get; set; }

    [CascadingParameter]
    private LiveSession Session { get; set; } = null!;

    /// <summary>Null until the browser has said how the wall was arranged.</summary>
    [CascadingParameter]
    private WatchRound? Round { get; set; }

    private string SessionId => Session.SessionId;

    private SessionKind Kind => Session.View.Standing.Kind;

    private bool IsProjected => Board.Projection?.SessionId == SessionId;

    private HelpRequest? Request => Board.Help.FirstOrDefault(request => request.SessionId == SessionId);

    private string RoundName => Round?.Kind switch
    {
        RoundKind.Queue => WallText.HelpQueue,
        RoundKind.Attention => WallText.FilterAttention,
        _ => "",
    };

    protected override void OnParametersSet() => Refresh();

    protected override void OnWallChanged()
    {
        var before = (_student, _place, _isAway);
        Refresh();
        if (before != (_student, _place, _isAway) || CopyOf is not null)
        {
            StateHasChanged();
        }
    }

    // Without its summary, which changes at every step and is not shown here.
    private Tile? Find(string? sessionId) =>
        Wall.View.Tiles.GetValueOrDefault(sessionId ?? "") is { } tile ? tile with { Summary = SessionSummary.Unknown } : null;

    private Task Open(string? sessionId) => sessionId is null ? Task.CompletedTask : OnOpen.InvokeAsync(sessionId);

    private void Refresh()
    {
        _student = Find(SessionId);
        _isAway = Wall.View.Tiles.GetValueOrDefault(SessionId) is { Summary.IsPresent: false };
        _place = _student is null ? null : Round?.PlaceOf(SessionId, TileFace.Of(Tiles, Class, Time.GetUtcNow()), Board);
    }
}
