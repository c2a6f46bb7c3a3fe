using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>A part of a staff page that follows the students' tiles.</summary>
public abstract class WallComponent : ClassComponent
{
    [Inject]
    private Classrooms Classrooms { get; set; } = null!;

    protected Live<WallView> Wall { get; private set; } = null!;

    /// <summary>Everyone who ever joined, in that order.</summary>
    protected IEnumerable<Tile> Tiles => Wall.View.Tiles.Values.OrderBy(tile => tile.Number);

    protected override void OnInitialized() =>
        Wall = Follow(WallView.Empty, closed => Classrooms.WatchWall(Class.Actor, Class.Id, closed), OnWallChanged);

    protected virtual void OnWallChanged() => StateHasChanged();
}
