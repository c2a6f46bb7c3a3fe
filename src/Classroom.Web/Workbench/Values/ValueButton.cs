using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>
/// A value that opens the <see cref="ValueInspector"/>. It is a fragment with no handler, not a component,
/// because a page has hundreds of them.
/// </summary>
internal static class ValueButton
{
    /// <param name="old">What it held before its last change; null when that left it alone.</param>
    /// <param name="spokenName">What a screen reader calls a value that shows no <paramref name="name"/>, such as its address.</param>
    public static RenderFragment For(
        Place place, string text, string? old, Person? pointer = null, string? name = null, bool watched = false,
        string? spokenName = null) =>
        builder =>
        {
            var marks = (old is null ? "" : " changed") + (watched ? " watched" : "") + (pointer is null ? "" : " pointed");
            builder.OpenElement(0, "button");
            builder.AddAttribute(1, "class", "wb-value" + marks);
            builder.AddAttribute(2, "data-place", place.ToString());
            builder.AddAttribute(3, "title", old is null ? null : ValueText.Was.With(old));
            builder.AddAttribute(4, "data-name", spokenName);
            if (name is not null)
            {
                builder.OpenElement(5, "b");
                builder.AddContent(6, name);
                builder.CloseElement();
            }

            if (old is not null)
            {
                builder.OpenElement(7, "del");
                builder.AddContent(8, old);
                builder.CloseElement();
            }

            builder.OpenElement(9, "span");
            builder.AddContent(10, text);
            builder.CloseElement();
            if (pointer is not null)
            {
                builder.OpenComponent<PointingMark>(11);
                builder.AddComponentParameter(12, nameof(PointingMark.By), pointer);
                builder.CloseComponent();
            }

            builder.CloseElement();
        };

    /// <summary>Who is pointing at a register or a cell.</summary>
    public static Person? PointerAt(this SessionView view, PointTarget target, int at) =>
        view.Gesture.Pointing is { } pointing && (pointing.Target, pointing.At) == (target, at) ? pointing.By : null;
}
