using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>
/// A value that opens the <see cref="ValueInspector"/>. It is a fragment with no handler, not a component,
/// because a page has hundreds of them.
/// </summary>
internal static class ValueButton
{
    /// <param name="old">What it held before its last change; null when that left it alone.</param>
    public static RenderFragment For(
        Place place, string text, string? old, Person? pointer = null, string? name = null, bool watched = false) =>
        builder =>
        {
            var marks = (old is null ? "" : " changed") + (watched ? " watched" : "") + (pointer is null ? "" : " pointed");
            builder.OpenElement(0, "button");
            builder.AddAttribute(1, "class", "wb-value" + marks);
            builder.AddAttribute(2, "data-place", place.ToString());
            builder.AddAttribute(3, "title", old is null ? null : ValueText.Was.With(old));
            if (name is not null)
            {
                builder.OpenElement(4, "b");
                builder.AddContent(5, name);
                builder.CloseElement();
            }

            if (old is not null)
            {
                builder.OpenElement(6, "del");
                builder.AddContent(7, old);
                builder.CloseElement();
            }

            builder.OpenElement(8, "span");
            builder.AddContent(9, text);
            builder.CloseElement();
            if (pointer is not null)
            {
                builder.OpenComponent<PointingMark>(10);
                builder.AddComponentParameter(11, nameof(PointingMark.By), pointer);
                builder.CloseComponent();
            }

            builder.CloseElement();
        };

    /// <summary>Who is pointing at a register or a cell.</summary>
    public static Person? PointerAt(this SessionView view, PointTarget target, int at) =>
        view.Gesture.Pointing is { } pointing && (pointing.Target, pointing.At) == (target, at) ? pointing.By : null;
}
