using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Bunit;
using Microsoft.AspNetCore.Components;

namespace Classroom.Tests.Harness;

/// <summary>Uses what a <see cref="ComponentTest"/> has rendered. Each method waits, because frames arrive at any time.</summary>
public static partial class RenderedPages
{
    public static string TestId(string id) => $"[data-testid='{id}']";

    /// <summary>The text of an element, with each run of white space as one space.</summary>
    public static string Text(this IElement element) => WhiteSpace().Replace(element.TextContent, " ").Trim();

    /// <summary>Waits until an element that matches the selector contains a text.</summary>
    public static Task ShowsAsync(this IRenderedComponent<IComponent> page, string selector, string text) =>
        page.WaitForAssertionAsync(() =>
            Assert.Contains(page.FindAll(selector).Select(Text), shown => shown.Contains(text, StringComparison.Ordinal)));

    /// <summary>Waits until the elements that match the selector have exactly these texts, in this order.</summary>
    public static Task ShowsExactlyAsync(this IRenderedComponent<IComponent> page, string selector, params string[] texts) =>
        page.WaitForAssertionAsync(() => Assert.Equal(texts, page.FindAll(selector).Select(Text)));

    /// <summary>Waits until this many elements match the selector.</summary>
    public static Task HasAsync(this IRenderedComponent<IComponent> page, string selector, int count = 1) =>
        page.WaitForAssertionAsync(() => Assert.Equal(count, page.FindAll(selector).Count));

    /// <summary>Clicks the enabled button that has this text, aria-label or title, inside the elements that match a selector.</summary>
    public static Task PressAsync(this IRenderedComponent<IComponent> page, string label, string within = "") =>
        page.UseAsync(
            $"{within} button:not([disabled])",
            Click,
            button => button.Text() == label || button.GetAttribute("aria-label") == label || button.GetAttribute("title") == label);

    public static Task ClickAsync(this IRenderedComponent<IComponent> page, string selector) => page.UseAsync(selector, Click);

    /// <summary>Sets the value of a field, through whichever of <c>oninput</c> and <c>onchange</c> it handles.</summary>
    public static Task FillAsync(this IRenderedComponent<IComponent> page, string selector, object value) => page.UseAsync(
        selector,
        field => field.HasAttribute("blazor:oninput")
            ? field.InputAsync(new ChangeEventArgs { Value = value })
            : field.ChangeAsync(new ChangeEventArgs { Value = value }));

    /// <summary>Finds an element and acts on it in one turn of the renderer, so that no frame replaces it in between.</summary>
    public static Task UseAsync(
        this IRenderedComponent<IComponent> page, string selector, Func<IElement, Task> action, Func<IElement, bool>? where = null) =>
        Eventually.PassesAsync(() => page.InvokeAsync(() =>
        {
            var element = page.FindAll(selector).FirstOrDefault(where ?? (_ => true));
            Assert.True(element is not null, $"No such element as {selector} in: {page.Markup}");
            return action(element);
        }));

    /// <summary>Calls a component's JSInvokable method, as its browser module would.</summary>
    public static Task CallAsync<T>(this IRenderedComponent<IComponent> page, Func<T, Task> call)
        where T : IComponent => page.InvokeAsync(() => call(page.FindComponent<T>().Instance));

    /// <inheritdoc cref="CallAsync{T}(IRenderedComponent{IComponent}, Func{T, Task})"/>
    public static Task CallAsync<T>(this IRenderedComponent<IComponent> page, Action<T> call)
        where T : IComponent => page.InvokeAsync(() => call(page.FindComponent<T>().Instance));

    /// <summary>A single click, for <see cref="UseAsync"/>.</summary>
    public static Task Click(IElement element) => element.ClickAsync(new() { Detail = 1 });

    [GeneratedRegex(@"\s+")]
    private static partial Regex WhiteSpace();
}
