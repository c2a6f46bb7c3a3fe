using Ens.Machine;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

/// <summary>What a person does at the workbench.</summary>
internal static class BenchPage
{
    /// <summary>Opens a file at /practice. Nothing waits for it to arrive: the next click must.</summary>
    public static async Task PractiseAsync(this Person person, string machine, string source)
    {
        await person.Page.GotoAsync($"/practice?machine={machine}");
        await person.Page.WaitForSelectorAsync(".wb-main[data-ready]");
        await person.OpenAsync($"first{MachineCatalogue.Find(machine)!.SourceExtension}", source);
    }

    public static Task OpenAsync(this Person person, string name, string source) => person.Page.ChooseFileAsync(name, source);

    public static string Example(string machine, string name) =>
        Examples.For(MachineCatalogue.Find(machine)!).Single(example => example.Name.Contains(name, StringComparison.Ordinal)).Source;

    /// <param name="state">The words beside the explanation, such as "Ended".</param>
    public static Task IsAsync(this Person person, string state) => Expect(person["run-state"]).ToHaveTextAsync(state);

    public static Task IsAtAsync(this Person person, long step) => Expect(person["step-count"]).ToHaveTextAsync($"{step}");

    public static ILocator Register(this Person person, string name) =>
        person.Page.Locator(".wb-registers .wb-value", new() { Has = person.Page.Locator($"b:text-is('{name}')") });

    public static ILocator Cell(this Person person, int address) => person["memory"].Locator($"[data-place=m{address}]");

    /// <summary>Waits for a register or a cell to show a value, marked as changed only if an old one is given.</summary>
    public static Task HoldsAsync(this ILocator place, string value, string? old = null) =>
        Expect(place.Locator("del, > span:first-of-type")).ToHaveTextAsync(old is null ? [value] : [old, value]);

    public static async Task SetAsync(this Person person, ILocator place, string text)
    {
        await place.ClickAsync();
        await person["value"].FillAsync(text);
        await person["value"].PressAsync("Enter");
    }

    public static async Task AnswerAsync(this Person person, string line)
    {
        await person["console-input"].FillAsync(line);
        await person["console-input"].PressAsync("Enter");
    }

    public static ILocator Item(this Person person, string name) => person.Page.Locator(".menu-item:visible", new() { HasText = name });

    public static async Task ChooseAsync(this Person person, string menu, params string[] items)
    {
        await person.Page.Locator(".menu-bar").GetByRole(AriaRole.Button, new() { Name = menu, Exact = true }).ClickAsync();
        foreach (var item in items)
        {
            await person.Item(item).ClickAsync();
        }
    }

    public static ILocator Panel(this Person person, string name) =>
        person.Page.GetByRole(AriaRole.Region, new() { Name = name, Exact = true });
}
