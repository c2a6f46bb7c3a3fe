using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>A value that looks like a <see cref="ValueButton"/> and opens nothing.</summary>
internal static class PlainValue
{
    /// <param name="old">What it held before its last change; null when that left it alone.</param>
    public static RenderFragment For(string text, string? old, bool isPointed = false) => builder =>
    {
        builder.OpenElement(0, "span");
        builder.AddAttribute(1, "class", (old is null ? "wb-value" : "wb-value changed") + (isPointed ? " pointed" : ""));
        if (old is not null)
        {
            builder.OpenElement(2, "del");
            builder.AddContent(3, old);
            builder.CloseElement();
        }

        builder.OpenElement(4, "span");
        builder.AddContent(5, text);
        builder.CloseElement();
        builder.CloseElement();
    };
}
