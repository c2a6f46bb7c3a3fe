using Classroom.Tests.Teaching;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Roster;

[Trait("Area", "Teaching")]
public sealed class RosterPageTests(Browsers browsers)
{
    [Fact]
    public async Task AnInstructorPreviewsAndImportsAListThenMergesAndErases()
    {
        await using var marta = await browsers.InstructorAsync();
        await using var pepe = await browsers.StudentAsync(await marta.CreateClassAsync("Lab"), "Pepe");
        var rows = marta.Page.Locator("table.roster tbody tr");
        await marta.Link("Roster").ClickAsync();
        await marta.Button("Import a list").ClickAsync();

        await marta["list-file"].ChooseFileAsync("list.csv", "Name,ID\nAna Gil,1\nLi Wu,1");
        await Expect(marta.Page.Locator("dialog [role=alert]")).ToContainTextAsync("Row 3 has the same id as row 2");

        // The pasted text is longer than one message of a circuit.
        var notes = new string('x', 40_000);
        await marta["list-text"].FillAsync($"Apellidos\tNombre\tDNI\tGrupo\tNotas\nPérez\tJosé\t007\tA\t{notes}\nWu\tLi");
        await marta.Button("Read the pasted list").ClickAsync();
        await Expect(marta["list-summary"]).ToContainTextAsync("New: 2.");
        await Expect(marta["list-reading"]).ToContainTextAsync("“DNI” is the id");
        await Expect(rows).ToHaveCountAsync(1);
        await marta.AssertAccessibleAsync();
        await marta["list-import"].ClickAsync();
        await Expect(rows).ToHaveCountAsync(3);

        await Choose(rows.Last, "Merge with another seat");
        await marta.Page.Locator("dialog select").SelectOptionAsync(new SelectOptionValue { Label = "#2 José Pérez · 007" });
        await marta.Button("Merge").ClickAsync();
        await Expect(pepe["seat"]).ToHaveTextAsync("José Pérez");

        await Choose(rows.First, "Erase with all their data");
        await marta.Page.GetByLabel("Type the student's name to confirm").FillAsync("jose perez");
        await marta.Button("Erase for ever").ClickAsync();
        await Expect(pepe.Page.GetByText("You no longer have a seat here")).ToBeVisibleAsync();
        await Expect(rows).ToHaveCountAsync(1);
        Assert.Empty(marta.Errors);
    }

    private static async Task Choose(ILocator row, string action)
    {
        await row.GetByTestId("student-menu").ClickAsync();
        await row.GetByRole(AriaRole.Menuitem, new() { Name = action }).ClickAsync();
    }
}
