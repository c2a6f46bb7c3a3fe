using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>A part of a page inside a <see cref="ClassScope"/>. It renders again when the board changes.</summary>
public abstract class ClassComponent : LiveComponent
{
    [CascadingParameter]
    protected LiveClass Class { get; set; } = null!;

    protected Board Board => Class.Board;
}
