using System.Net;
using System.Text.RegularExpressions;
using Classroom.Grains;
using Ens.Machine;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed partial class PracticePageTests(ClassroomApp app)
{
    [Fact]
    public async Task AnUnknownMachineListsTheOnesThereAre()
    {
        using var client = app.Client();
        using var response = await client.GetAsync("/practice?machine=z80");
        var page = WebUtility.HtmlDecode(await response.Content.ReadAsStringAsync());

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains("There is no machine 'z80'", page, StringComparison.Ordinal);
        Assert.All(MachineCatalogue.All, machine => Assert.Contains($"/practice?machine={machine.Id}", page, StringComparison.Ordinal));
    }

    [Fact]
    public async Task AFullServerTurnsAwayOnlyNewcomers()
    {
        await using var small = new ClassroomApp { Settings = { ["Limits:PracticeSessions"] = "1" } };
        using var first = small.Client();
        using var second = small.Client();
        const string Full = "limit of 1 practice sessions";

        Assert.DoesNotContain(Full, await first.GetAsync("/practice").TextAsync(), StringComparison.Ordinal);
        Assert.Contains(Full, await second.GetAsync("/practice").TextAsync(), StringComparison.Ordinal);
        Assert.DoesNotContain(Full, await first.GetAsync("/practice?machine=ENS2025").TextAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task ACookieWhoseSessionIsGoneGetsANewOne()
    {
        using var client = app.Client();
        using var request = new HttpRequestMessage(HttpMethod.Get, "/practice");
        var (gone, _) = Actor.Issue(ActorKind.Seat, SessionId.New(SessionId.Practice));
        request.Headers.Add("Cookie", $"ens-practice-ens2025={gone}");

        using var response = await client.SendAsync(request);

        var cookies = response.Headers.GetValues("Set-Cookie");
        Assert.Contains(cookies, cookie => cookie.StartsWith("ens-practice-ens2025=seat_", StringComparison.Ordinal));
    }

    [Fact]
    public async Task EveryMachineHasAManualWhoseLinksLeadSomewhere()
    {
        using var client = app.Client();
        foreach (var machine in MachineCatalogue.All)
        {
            var page = await client.GetStringAsync($"/manual/{machine.Id}");
            Assert.Contains("<h1 id=", page, StringComparison.Ordinal);
            Assert.DoesNotContain(".md\"", page, StringComparison.Ordinal);
            foreach (Match link in SectionLink().Matches(page))
            {
                Assert.Contains($"id=\"{link.Groups[2]}\"", await client.GetStringAsync(link.Groups[1].Value), StringComparison.Ordinal);
            }
        }

        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync("/manual/z80")).StatusCode);
    }

    [GeneratedRegex("href=\"(/manual/\\w+)#([^\"]+)\"")]
    private static partial Regex SectionLink();
}
