using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace Classroom.Web;

public sealed partial class StudentTile
{
    private (TileFace, bool)? _shown;

    [Parameter, EditorRequired]
    public TileFace Face { get; set; } = null!;

    [Parameter, EditorRequired]
    public string ClassId { get; set; } = "";

    [Parameter]
    public bool IsReadOnly { get; set; }

    [Parameter]
    public EventCallback<TileFace> OnPause { get; set; }

    [Parameter]
    public EventCallback<TileFace> OnProject { get; set; }

    private SessionSummary Summary => Face.Tile.Summary;

    private bool IsLocked => IsReadOnly || Face.Tile.IsRemoved;

    private string Tone => Face.Concern?.Kind switch
    {
        null => "",
        ConcernKind.AskedForHelp => "asking",
        _ => "concerned",
    };

    private (string Text, string Tone) State => Face.Tile switch
    {
        { IsRemoved: true } => (WallText.Removed, "bad"),
        { IsUnclaimed: true } => (WallText.NotJoined, ""),
        { Hold: not null } => (WallText.PausedByStaff, "warn"),
        { Summary.Errors: 1 } => (WallText.OneError, "bad"),
        { Summary.Errors: > 1 } => (WallText.Errors.With(Summary.Errors), "bad"),
        _ => RunStateLabel.Of(Summary.State, stop: null),
    };

    private string Presence => (Summary.IsPresent ? WallText.Here : WallText.Away) + (Face.Quiet is null ? "" : " · ");

    public override Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (_shown == (Face, IsReadOnly))
        {
            return Task.CompletedTask;
        }

        _shown = (Face, IsReadOnly);
        return base.SetParametersAsync(ParameterView.Empty);
    }

    // The second click of a double click would undo the first.
    private Task Press(MouseEventArgs click, EventCallback<TileFace> action) =>
        click.Detail > 1 ? Task.CompletedTask : action.InvokeAsync(Face);
}
