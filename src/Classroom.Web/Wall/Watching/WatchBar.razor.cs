using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>What staff can do about the session in the workbench, besides driving it.</summary>
public sealed partial class WatchBar
{
    private Tile? _student;
    private string? _previous;
    private string? _next;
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

    private string SessionId => Session.SessionId;

    private SessionKind Kind => Session.View.Standing.Kind;

    private bool IsProjected => Board.Projection?.SessionId == SessionId;

    protected override void OnParametersSet() => (_student, _previous, _next) = Place();

    protected override void OnWallChanged()
    {
        if (Place() is var place && (place != (_student, _previous, _next) || CopyOf is not null))
        {
            (_student, _previous, _next) = place;
            StateHasChanged();
        }
    }

    // Without its summary, which changes at every step and is not shown here.
    private Tile? Find(string? sessionId) =>
        Wall.View.Tiles.GetValueOrDefault(sessionId ?? "") is { } tile ? tile with { Summary = SessionSummary.Unknown } : null;

    private (Tile? Student, string? Previous, string? Next) Place()
    {
        var student = Find(SessionId);
        var others = Wall.View.Tiles.Values.Where(tile => !tile.IsRemoved);
        return (
            student,
            others.Where(tile => tile.Number < student?.Number).MaxBy(tile => tile.Number)?.SessionId,
            others.Where(tile => tile.Number > student?.Number).MinBy(tile => tile.Number)?.SessionId);
    }
}
