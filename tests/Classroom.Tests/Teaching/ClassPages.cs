using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Teaching;

/// <summary>What people do on a class's pages, for tests that are about something else.</summary>
public static class ClassPages
{
    /// <summary>Creates a class from /classes, stays on its wall, and returns its code.</summary>
    public static async Task<string> CreateClassAsync(this Person instructor, string name, string machine = "ens2025")
    {
        await instructor.Page.GetByLabel("Name of the class").FillAsync(name);
        await instructor.Page.SelectOptionAsync("[name=machine]", machine);
        await instructor.Button("Create the class").ClickAsync();
        return await instructor["class-code"].InnerTextAsync();
    }

    /// <summary>Someone new, at their workbench in the class.</summary>
    public static async Task<Person> StudentAsync(this Browsers browsers, string code, string name, ServerProcess? server = null)
    {
        var student = await browsers.PersonAsync(server);
        await student.Page.GotoAsync($"/join/{code}");
        await student.Page.GetByLabel("Your name").FillAsync(name);
        await student.Button("Join").ClickAsync();
        await Expect(student["step-count"]).ToHaveTextAsync("0");
        return student;
    }

    /// <summary>Makes a projector link from the wall.</summary>
    public static async Task<string> MakeProjectorLinkAsync(this Person staff)
    {
        await staff.Button("Projector").ClickAsync();
        await staff.Button("Make a projector link").ClickAsync();
        var link = await staff.Page.GetByLabel("Projector link").InputValueAsync();
        await staff.Button("Close").ClickAsync();
        return link;
    }

    /// <summary>Opens a source in the workbench, as a file.</summary>
    public static async Task OpenProgramAsync(this Person person, string name, string source)
    {
        await person.Page.ChooseFileAsync(name, source);
        await Expect(person["file-status"]).ToContainTextAsync(name);
    }

    public static ILocator Tile(this Person staff, string name) => staff["tile"].Filter(new() { HasText = name });

    public static ILocator Link(this Person person, string name) =>
        person.Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    /// <summary>Types in the open dialog's field and sends it.</summary>
    public static async Task AnswerAsync(this Person person, string text)
    {
        var field = person.Page.Locator("dialog[open] input");
        await field.FillAsync(text);
        await field.PressAsync("Enter");
        await Expect(person.Page.Locator("dialog[open]")).ToHaveCountAsync(0);
    }
}
