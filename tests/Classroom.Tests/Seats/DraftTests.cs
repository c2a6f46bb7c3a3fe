using System.Net;
using System.Net.Http.Json;
using Classroom.Grains;
using Classroom.Tests.Grains;

namespace Classroom.Tests.Seats;

[Trait("Area", "Lab")]
public sealed class DraftTests(ClassroomApp app)
{
    [Theory]
    [InlineData("HALT", "NOP", "main.ens=HALT")]
    [InlineData("HALT", "older", "main (2).ens=HALT main.ens=NOP")]
    [InlineData("NOP", "older", "main.ens=NOP")]
    public async Task ADraftReplacesOnlyTheTextThatItGrewFrom(string text, string grewFrom, string programs)
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: "NOP");
        var draft = new SessionCommand.KeepDraft("main.ens", text, [SourceText.Of(grewFrom).Fingerprint()]);

        await ana.Do(draft);
        await ana.Do(draft);

        Assert.Equal(programs, string.Join(' ', (await lab.Sessions.ReadPrograms(ana.Actor, ana.Id)).Select(p => $"{p.Name}={p.Text}")));
    }

    [Fact]
    public async Task ADraftNeedsTheSeatsCookie()
    {
        await using var lab = await TestClass.Create(app);
        using var stranger = app.Client();

        using var response = await stranger.PostAsJsonAsync($"/lab/{lab.Id}/drafts", new { name = "main.ens", text = "HALT" });

        Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
    }
}
