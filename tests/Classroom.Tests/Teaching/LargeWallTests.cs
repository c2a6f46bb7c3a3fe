using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class LargeWallTests(Browsers browsers)
{
    private const string LongName = "María de los Ángeles Fernández de Córdoba";

    [Fact]
    public async Task TheWallComesBackAsItWasLeftAndNextFollowsIt()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab");
        await Task.WhenAll(Enumerable.Range(1, 40).Select(number => marta.Page.APIRequest.PostAsync(
            "/api/v1/join", new() { DataObject = new { code, name = number % 2 == 0 ? $"{LongName} {number}" : $"Luis {number}" } })));
        await Expect(marta["tile"]).ToHaveCountAsync(40);
        await marta.Page.GetByLabel("Search by name").FillAsync("maria");
        await marta.Page.GetByLabel("Order").SelectOptionAsync("Name");
        await marta.Page.GetByLabel("Show", new() { Exact = true }).SelectOptionAsync("Away");
        await Expect(marta["tile"]).ToHaveCountAsync(20);
        var last = marta.Link($"{LongName} 40");
        await Expect(last).Not.ToBeInViewportAsync();

        await last.ClickAsync();
        await marta.Button("Previous student").ClickAsync();
        await Expect(marta["watch-bar"]).ToContainTextAsync($"{LongName} 38");
        await Expect(marta["round"]).ToHaveTextAsync("19 of 20");
        await marta.Link("Wall").ClickAsync();

        await Expect(last).ToBeInViewportAsync();
        await Expect(marta["tile"]).ToHaveCountAsync(20);
        await Expect(marta.Page.GetByLabel("Order")).ToHaveValueAsync("Name");
        await Expect(marta.Page.GetByLabel("Show", new() { Exact = true })).ToHaveValueAsync("Away");

        await marta.Page.GetByLabel("Compact").CheckAsync();
        await Expect(marta.Page.Locator(".tile-source").First).ToBeHiddenAsync();
        Assert.False(await last.EvaluateAsync<bool>("name => name.scrollWidth > name.clientWidth"), "The name is cut.");
        Assert.Empty(marta.Errors);
    }
}
