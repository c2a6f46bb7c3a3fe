using Bunit;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class WallTabTests(ClassroomApp app) : ComponentTest(app)
{
    private const string Names = ".tile-name";

    [Fact]
    public async Task AClassWithoutGroupsNeverMentionsThem()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Join("Ana");
        await lab.Do(new ClassCommand.SendProgram("task.ens", "NOP"));
        await lab.Do(new ClassCommand.Announce("Hello"));

        var page = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);

        await page.ShowsExactlyAsync(Names, "Ana");
        Assert.DoesNotContain("group", page.Markup, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task PausesAndAnnouncementsGoToTheGroupShown()
    {
        await using var lab = await TestClass.Create(App);
        await lab.JoinGroup("Ana", "A");
        await lab.JoinGroup("Bruno", "B");
        var page = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);
        await page.FillAsync(TestId("group"), "B");
        await page.ShowsExactlyAsync(Names, "Bruno");

        await page.PressAsync(WallText.PauseGroup);
        await page.PressAsync(WallText.Pause, within: "dialog");
        await page.HasAsync("dialog", count: 0);
        await page.PressAsync(WallText.Announce);
        await page.FillAsync("dialog input", "Hello");
        await page.PressAsync(WallText.Announce, within: "dialog");

        var board = await lab.WatchBoard(lab.Instructor).Until(seen => seen.Announcements.Count > 0);
        Assert.Equal("B", board.Announcements[0].Group);
        Assert.Equal(["B"], board.Groups.Where(group => group.Hold is not null).Select(group => group.Name));
    }

    [Fact]
    public async Task AProgramGoesToTheGroupShown()
    {
        await using var lab = await TestClass.Create(App);
        var ana = await lab.JoinGroup("Ana", "A");
        var bruno = await lab.JoinGroup("Bruno", "B");
        var page = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);
        await page.FillAsync(TestId("group"), "B");

        await page.PressAsync(WallText.SendProgram);
        await page.HasAsync("dialog optgroup");
        await page.FillAsync("dialog select", "0");
        await page.PressAsync(WallText.Send, within: "dialog");

        await page.HasAsync("dialog [role=status]");
        Assert.Single(await bruno.ProgramNames());
        Assert.Empty(await ana.ProgramNames());
    }

    [Fact]
    public async Task AListedSeatThatNobodyOpenedIsShownOnlyOnRequest()
    {
        await using var lab = await TestClass.Create(App);
        await lab.ListInGroup("Ana", "A");
        await lab.Join("Noa");
        var page = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);
        await page.ShowsExactlyAsync(Names, "Noa");
        await page.ShowsExactlyAsync(TestId("headcount"), "0 of 1 here");

        await page.FillAsync("select[aria-label=Show]", nameof(WallFilter.NotJoined));

        await page.ShowsExactlyAsync(Names, "Ana");
    }

    [Fact]
    public async Task ThoseWhoNeedAttentionAreListedWhateverTheSearchButOnlyFromTheGroupShown()
    {
        await using var lab = await TestClass.Create(App);
        await lab.JoinGroup("Alba", "A");
        await lab.Do(new ClassCommand.RaiseHand(), (await lab.JoinGroup("Ana", "A")).Actor);
        await lab.Do(new ClassCommand.RaiseHand(), (await lab.JoinGroup("Bruno", "B")).Actor);
        var page = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);

        await page.FillAsync("[type=search]", "Alba");
        await page.ShowsExactlyAsync($"{TestId("attention")} a", "Ana", "Bruno");

        await page.FillAsync(TestId("group"), "A");
        await page.ShowsExactlyAsync($"{TestId("attention")} a", "Ana");
        await page.ShowsExactlyAsync(".wall-request a", "Ana");
    }

    [Theory]
    [InlineData("{")]
    [InlineData("""{ "filter": "unknown" }""")]
    [InlineData("""{ "group": "gone" }""")]
    public async Task ARememberedArrangementThatNoLongerFitsShowsEveryone(string remembered)
    {
        await using var lab = await TestClass.Create(App);
        await lab.Join("Ana");
        JSInterop.Setup<string?>("sessionStorage.getItem", WallMemory.Key(lab.Id)).SetResult(remembered);

        var page = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);

        await page.ShowsExactlyAsync(Names, "Ana");
    }
}
