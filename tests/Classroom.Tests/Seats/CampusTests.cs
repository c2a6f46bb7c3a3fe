using System.Net;
using Classroom.Grains;
using Classroom.Tests.Accounts;
using Classroom.Tests.Grains;
using Classroom.Tests.Roster;
using Classroom.Tests.Teaching;
using static Microsoft.Playwright.Assertions;
using Identity = Classroom.Tests.Accounts.OidcProvider.Identity;

namespace Classroom.Tests.Seats;

[Trait("Area", "Security")]
public sealed class CampusTests(OidcProvider provider, Browsers browsers) : IClassFixture<OidcProvider>
{
    [Fact]
    public async Task SigningInFromTheJoinPageNeverMakesAnyoneStaff()
    {
        await using var lab = await TestClass.Create(provider.App);
        var lecturer = new Identity("Marta Gil", "faculty");
        await provider.SignInAsync(provider.App.Client(), lecturer);
        using var browser = provider.App.Client();

        Assert.Equal($"/lab/{lab.Id}", await provider.SignInAsync(browser, lecturer, $"/join/{lab.Code}/campus"));

        Assert.Equal(HttpStatusCode.Found, (await browser.GetAsync("/account")).StatusCode);
        Assert.Equal("Marta Gil", Assert.Single(await lab.Roster()).Name);
    }

    [Theory]
    [InlineData("00124", false, null)]
    [InlineData(null, false, "does not match a student")]
    [InlineData("00124", true, "did not finish")]
    public async Task AListedSeatOpensOnlyForTheProvidersOwnClaimOfItsId(string? studentId, bool isForged, string? problem)
    {
        await using var lab = await TestClass.Create(provider.App);
        await lab.Import("Name,ID,Email\nAna Gil,00124,ana@example.edu");
        await lab.Do(new ClassCommand.SetAdmission(Admission.Listed));
        var who = new Identity("Ana Gil") { Email = "ana@example.edu", StudentId = studentId, HasWrongSignature = isForged };
        using var browser = provider.App.Client();

        var next = await provider.SignInAsync(browser, who, $"/join/{lab.Code}/campus");

        Assert.Equal(problem is not null, Assert.Single(await lab.Roster()).IsUnclaimed);
        Assert.Contains(problem ?? "<title>Lab", await browser.GetAsync(next).TextAsync());
    }

    [Fact]
    public async Task TheProviderIsToldToAskAgainWhoThePersonIs() => Assert.Contains(
        "prompt=login", (await provider.App.Client().GetAsync("/join/ACEFHJK/campus")).Headers.Location!.Query);

    [Fact]
    public async Task AClassForTheCampusIsEnteredWithItsButton()
    {
        await using var server = await ServerProcess.StartNewAsync(provider.Arguments);
        await using var marta = await browsers.InstructorAsync(server: server);
        var code = await marta.CreateClassAsync("Lab");
        await marta.Link("Settings").ClickAsync();
        await marta.Page.GetByLabel("Who can get a seat").SelectOptionAsync("Campus");
        await using var ana = await browsers.PersonAsync(server);
        provider.Visitor = new("Ana Ibáñez");

        await ana.OpenUntilAsync($"/join/{code}", "sign in through the campus");
        await Expect(ana.Button("Join")).ToBeHiddenAsync();
        await ana.Link("Sign in with OpenID Connect").ClickAsync();

        await Expect(ana["seat"]).ToHaveTextAsync("Ana Ibáñez");
    }
}
