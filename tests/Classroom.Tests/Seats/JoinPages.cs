using Classroom.Tests.Teaching;
using Microsoft.Playwright;

namespace Classroom.Tests.Seats;

internal static class JoinPages
{
    /// <summary>Loads a page again until it has a text, for a static page that another person is about to change.</summary>
    public static Task OpenUntilAsync(this Person person, string address, string text) => Eventually.TrueAsync(async () =>
    {
        await person.Page.GotoAsync(address);
        return await person.Page.GetByText(text).IsVisibleAsync();
    });

    public static async Task TypeNameAsync(this Person person, string name)
    {
        await person.Page.GetByLabel("Your name").FillAsync(name);
        await person.Button("Join").ClickAsync();
    }

    public static async Task FollowAsync(this Person person, string link)
    {
        var address = await person.Link(link).GetAttributeAsync("href");
        await person.Link(link).ClickAsync();
        await person.Page.WaitForURLAsync(url => url.EndsWith(address!, StringComparison.Ordinal));
    }

    public static async Task<BrowserContextCookiesResult> SeatCookieAsync(this Person person) =>
        Assert.Single(await person.Page.Context.CookiesAsync(), cookie => cookie.Name.StartsWith("ens-seat-", StringComparison.Ordinal));

    public static Task<string> StorageAsync(this Person person) => person.Page.EvaluateAsync<string>("JSON.stringify(localStorage)");
}
