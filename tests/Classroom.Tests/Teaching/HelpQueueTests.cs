using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class HelpQueueTests(ClassroomApp app) : ComponentTest(app)
{
    [Fact]
    public async Task AReleasedRequestKeepsItsPlaceAndCanBeClaimedByAnother()
    {
        await using var lab = await TestClass.Create(App);
        var ana = await RaiseHand(lab, "Ana");
        await RaiseHand(lab, "Luis");
        var assistant = await lab.AddAssistant();
        await lab.Do(new ClaimHelp(ana.Id));
        var page = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);

        await page.PressAsync(WallText.Release);

        await lab.WatchBoard(ana.Actor).Until(board => board.Help is [{ Place: 1, ClaimedBy: null }]);
        await lab.Do(new ClaimHelp(ana.Id), assistant);
    }

    [Fact]
    public async Task AColleaguesRequestCanBeTakenOverButNotClaimed()
    {
        await using var lab = await TestClass.Create(App);
        var ana = await RaiseHand(lab, "Ana");
        await lab.Do(new ClaimHelp(ana.Id), await lab.AddAssistant());
        var page = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);
        Assert.Equal("help-claimed", await lab.Refusal(new ClaimHelp(ana.Id)));

        await page.PressAsync(WallText.TakeOver);

        await lab.WatchBoard(ana.Actor).Until(board => board.Help is [{ ClaimedBy.Name: "Marta" }]);
    }

    [Fact]
    public async Task AClosedRequestCannotBeTakenOverOrReleased()
    {
        await using var lab = await TestClass.Create(App);
        var ana = await lab.Join();

        Assert.Equal("help-closed", await lab.Refusal(new TakeOverHelp(ana.Id)));
        Assert.Equal("help-closed", await lab.Refusal(new ReleaseHelp(ana.Id)));
    }

    [Fact]
    public async Task ThoseWhoHaveLeftAreMarkedAndCanBeClearedAlone()
    {
        await using var lab = await TestClass.Create(App);
        await RaiseHand(lab, "Ana");
        await (await RaiseHand(lab, "Luis")).Watch().First();
        var page = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);
        await page.ShowsExactlyAsync(".wall-request:has(.badge) a", "Ana");

        await page.PressAsync(WallText.ClearQueue);
        await page.FillAsync("dialog [type=checkbox]", true);
        await page.PressAsync(WallText.ClearQueueConfirm);

        await page.ShowsExactlyAsync(".wall-request a", "Luis");
    }

    [Fact]
    public async Task ClearingLeavesAHandRaisedAfterTheDialogOpened()
    {
        await using var lab = await TestClass.Create(App);
        await RaiseHand(lab, "Ana");
        var page = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);
        await page.PressAsync(WallText.ClearQueue);
        await RaiseHand(lab, "Luis");
        await page.ShowsExactlyAsync(".wall-request a", "Ana", "Luis");

        await page.PressAsync(WallText.ClearQueueConfirm);

        await page.ShowsExactlyAsync(".wall-request a", "Luis");
    }

    [Fact]
    public async Task ClearingWithNoArgumentsEmptiesTheQueue()
    {
        await using var lab = await TestClass.Create(App);
        await RaiseHand(lab, "Ana");
        await RaiseHand(lab, "Luis");

        await lab.Do(new ClearHelp());

        Assert.Empty((await lab.WatchBoard(lab.Instructor).First()).Help);
    }

    private static async Task<Student> RaiseHand(TestClass lab, string name)
    {
        var student = await lab.Join(name);
        await lab.Do(new RaiseHand(), student.Actor);
        return student;
    }
}
