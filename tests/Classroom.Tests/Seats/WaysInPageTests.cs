using Classroom.Tests.Editor;
using Classroom.Tests.Teaching;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Seats;

[Trait("Area", "Lab")]
public sealed class WaysInPageTests(Browsers browsers)
{
    [Fact]
    public async Task TheNextPersonAtAComputerIsAskedAndTheLastOnesDraftIsSavedAndRemoved()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab");
        await using var computer = await browsers.StudentAsync(code, "José Pérez");
        var editor = await new EditorPage(computer.Page).LoadedAsync();
        await editor.OpenFileAsync("sum.ens", "NOP ; ñ");
        var otherTab = await EditorPage.OpenAsync(await computer.Page.Context.NewPageAsync(), computer.Page.Url);
        await editor.DisconnectAsync();
        await editor.TypeAsync(line: 1, ";unsent ");

        await computer.Page.GotoAsync("/");
        await Expect(computer["continue-as"]).ToHaveTextAsync("Continue as José Pérez?");
        await computer.Page.UnrouteAllAsync();
        await computer.Page.GotoAsync($"/join/{code}");
        Assert.Contains("unsent", await computer.StorageAsync());
        await computer.AssertAccessibleAsync();
        await computer["someone-else"].ClickAsync();
        await computer.TypeNameAsync("Ana");

        await Expect(computer["seat"]).ToHaveTextAsync("Ana");
        Assert.DoesNotContain("unsent", await computer.StorageAsync());
        await Expect(otherTab.Page).ToHaveURLAsync("/join");
        await marta.Link("José Pérez").ClickAsync();
        await (await new EditorPage(marta.Page).LoadedAsync()).ShowsAsync(";unsent NOP ; ñ");
    }

    [Fact]
    public async Task ASharedComputerKeepsTheSeatOnlyUntilTheBrowserCloses()
    {
        const float UntilClosed = -1;
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab");
        await using var computer = await browsers.StudentAsync(code, "Ana");
        Assert.NotEqual(UntilClosed, (await computer.SeatCookieAsync()).Expires);

        await computer.Page.GotoAsync($"/join/{code}");
        await computer.Page.GetByLabel("This is a shared computer").CheckAsync();
        await computer["continue-as"].ClickAsync();
        await Expect(computer["seat"]).ToHaveTextAsync("Ana");
        Assert.Equal(UntilClosed, (await computer.SeatCookieAsync()).Expires);

        await computer["seat"].ClickAsync();
        await computer.FollowAsync("Leave this computer");
        await computer.Button("Leave").ClickAsync();
        await computer.Page.GetByLabel("Class code").FillAsync(code);
        await computer.Button("Continue").ClickAsync();
        await Expect(computer.Page.GetByLabel("This is a shared computer")).ToBeCheckedAsync();
        await computer.TypeNameAsync("Luis");
        await Expect(computer["seat"]).ToHaveTextAsync("Luis");
        Assert.Equal(UntilClosed, (await computer.SeatCookieAsync()).Expires);
        Assert.Empty(computer.Errors);
    }

    [Fact]
    public async Task AStudentAtHomeIsRecognisedByNameSignsInAndSignsTheLabOut()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab");
        await using var inLab = await browsers.StudentAsync(code, "José Pérez");
        await inLab["seat"].ClickAsync();
        await inLab.Page.GetByLabel("New password").FillAsync(Doors.Password);
        await inLab.Button("Set a password").ClickAsync();
        await Expect(inLab.Page.GetByText("Your password is set.")).ToBeVisibleAsync();
        await inLab.AssertAccessibleAsync("dialog", seriousOnly: true);
        await using var atHome = await browsers.PersonAsync();

        await atHome.Page.GotoAsync($"/join/{code}");
        await atHome.TypeNameAsync("jose perez");
        await Expect(atHome["name-matches"]).ToHaveTextAsync("Are you José Pérez?");
        await atHome.FollowAsync("Use my password");
        await atHome.Page.GetByLabel("Password").FillAsync(Doors.Password);
        await atHome.Button("Open my seat").ClickAsync();
        await atHome["seat"].ClickAsync();
        await Expect(atHome["devices"]).ToContainTextAsync("2");
        await atHome.Page.GetByLabel("Current password").FillAsync(Doors.Password);
        await atHome.Button("Sign out the others").ClickAsync();

        await Expect(inLab.Page.GetByText("You no longer have a seat here")).ToBeVisibleAsync();
        await Expect(marta["tile"]).ToHaveCountAsync(1);
        Assert.Empty(inLab.Errors.Concat(atHome.Errors));
    }

    [Fact]
    public async Task StaffLetInAStudentWhoHasForgottenEverything()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab");
        await using var before = await browsers.StudentAsync(code, "Ana");
        await using var ana = await browsers.PersonAsync();
        await ana.Page.GotoAsync($"/join/{code}");
        await ana.TypeNameAsync("ANA");
        await ana.FollowAsync("Let me in");
        await ana.Button("Let me in").ClickAsync();
        var number = await ana["entry-number"].InnerTextAsync();
        await Expect(before["entry-notice"]).ToContainTextAsync("Someone is asking");

        await marta["let-in"].ClickAsync();
        await marta.Page.GetByLabel("Number on the student's screen").FillAsync(number);
        await marta.Button("Continue").ClickAsync();
        await Expect(marta.Page.GetByLabel("Seat to open").Locator("option:checked")).ToHaveTextAsync("Ana");
        await marta.AssertAccessibleAsync("dialog");
        await marta.Button("Let in").ClickAsync();

        await Expect(ana["seat"]).ToHaveTextAsync("Ana");
        await Expect(before["entry-notice"]).ToContainTextAsync("have let another device");
        Assert.Empty(marta.Errors.Concat(ana.Errors));
    }

    [Fact]
    public async Task AListedSeatIsClaimedShownOnTheWallAndReset()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab");
        await marta.Link("Roster").ClickAsync();
        await marta.Button("Import a list").ClickAsync();
        await marta["list-file"].ChooseFileAsync("list.csv", "Name,ID\nAna Gil Ruiz,00124");
        await marta["list-import"].ClickAsync();
        await Expect(marta["student-menu"]).ToBeVisibleAsync();
        await marta.Link("Settings").ClickAsync();
        await marta.Page.GetByLabel("Who can get a seat").SelectOptionAsync("Listed");
        await using var ana = await browsers.PersonAsync();

        await ana.OpenUntilAsync($"/join/{code}", "for the students on its list");
        await ana.AssertAccessibleAsync();
        await ana.Page.GetByLabel("Student id").FillAsync("00124");
        await ana.TypeNameAsync("ana gil");

        await Expect(ana["seat"]).ToHaveTextAsync("Ana Gil Ruiz");
        await marta.Link("Wall").ClickAsync();
        await Expect(marta["claims"]).ToContainTextAsync("Ana Gil Ruiz");
        await marta.Link("Roster").ClickAsync();
        await marta["student-menu"].ClickAsync();
        await marta.Page.GetByRole(AriaRole.Menuitem, new() { Name = "Reset the seat" }).ClickAsync();
        await marta.Button("Reset the seat").ClickAsync();
        await Expect(ana.Page.GetByText("You no longer have a seat here")).ToBeVisibleAsync();
    }
}
