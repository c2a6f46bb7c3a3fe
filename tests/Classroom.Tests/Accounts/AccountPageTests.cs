using System.Net.Http.Json;
using System.Text.Json;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Accounts;

[Trait("Area", "Security")]
public sealed class AccountPageTests(Browsers browsers)
{
    [Fact]
    public async Task ADisabledAccountLosesItsOpenWall()
    {
        await using var instructor = await browsers.PersonAsync();
        await using var administrator = await browsers.PersonAsync();
        var server = instructor.Server;
        var staff = await server.CreateInstructorAsync();
        using var client = server.CreateClient();
        client.DefaultRequestHeaders.Authorization = new("Bearer", await client.GetTokenAsync(staff));
        using var created = await client.PostAsJsonAsync("/api/v1/classrooms", new { name = "Lab" });
        var board = await created.Content.ReadFromJsonAsync<JsonElement>();
        await instructor.SignInAsync(staff);
        await instructor.Page.GotoAsync($"/classes/{board.GetProperty("id")}");
        await Expect(instructor["class-code"]).ToBeVisibleAsync();
        Assert.Empty(instructor.Errors);

        await administrator.SignInAsync(server.Administrator);
        await administrator.Page.GotoAsync("/account");
        await administrator.Page.Locator("tr", new() { HasText = staff.Email }).GetByText("Disable").ClickAsync();

        await instructor.Page.WaitForURLAsync("**/sign-in*");
        await Expect(instructor.Page.Locator("[name=password]")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task AFormThatWentStaleInAnotherTabComesBackFresh()
    {
        await using var person = await browsers.PersonAsync();
        var staff = await person.Server.CreateInstructorAsync();
        var forgotten = await person.Page.Context.NewPageAsync();
        await forgotten.GotoAsync("/sign-in");
        await forgotten.FillAsync("[name=email]", staff.Email);
        await forgotten.FillAsync("[name=password]", staff.Password);
        await person.SignInAsync(staff);

        await forgotten.PressAsync("[name=password]", "Enter");

        await Expect(forgotten.Locator("[name=password]")).ToBeEmptyAsync();
    }

    [Fact]
    public async Task AnUnknownAddressShowsAPage()
    {
        await using var person = await browsers.PersonAsync();
        Assert.Equal(404, (await person.Page.GotoAsync("/no-such-page"))?.Status);
        await Expect(person.Page.Locator("main h1")).ToBeVisibleAsync();
    }
}
