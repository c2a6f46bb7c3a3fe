using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;
using Ens.Machine;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class CauseTests(ClassroomApp app) : ComponentTest(app)
{
    private const string UnmatchedPush = "CALL /f\nHALT\nf: PUSH #3000\nRET\n";
    private const string Said = "RET on line 4 went to address 3000, because the PUSH on line 3 has no POP.";

    [Fact]
    public async Task TheNoticeQuotesTheCauseAndItsButtonGoesBackToThatStep()
    {
        await using var lab = await TestClass.Create(App);
        var student = await RunUntilExplained(lab, UnmatchedPush);
        var page = await RenderInSessionAsync<CauseNotice>(student.Actor, student.Id);
        await page.ShowsAsync(RenderedPages.TestId("cause"), Said);

        await page.PressAsync("Go to the cause");

        var view = await student.Watch().Until(view => view.Machine.Step == 2);
        Assert.Equal((4, Said), (view.CurrentLine, view.Run.Cause?.Message.ToString()));
    }

    [Fact]
    public async Task AGuestWhoOnlyWatchesReadsTheCauseAndCannotGoToIt()
    {
        await using var lab = await TestClass.Create(App);
        var student = await RunUntilExplained(lab, UnmatchedPush);

        var page = await RenderInSessionAsync<CauseNotice>(await student.Invite(Role.GuestViewer), student.Id);

        await page.ShowsAsync(RenderedPages.TestId("cause"), Said);
        await page.HasAsync("button[disabled]");
    }

    [Theory]
    [InlineData(UnmatchedPush, CauseCodes.BadReturn)]
    [InlineData("NOP\nDATA \"Hola\"\n", CauseCodes.RanData)]
    public async Task TheCauseIsFoundAgainAfterARestart(string source, string code)
    {
        await using var lab = await TestClass.Create(App);
        var student = await lab.Join(source: source);
        await student.Do(new SessionCommand.Run());

        await TestClass.Evict(App.Grains.Session(student.Id));

        Assert.Equal(code, (await student.Watch().Until(view => view.Run.Cause is not null)).Run.Cause!.Code);
    }

    [Theory]
    [InlineData("reset")]
    [InlineData("step past the end")]
    [InlineData("move the lines")]
    public async Task TheCauseGoesWhenItNoLongerDescribesWhatIsShown(string change)
    {
        await using var lab = await TestClass.Create(App);
        var student = await RunUntilExplained(lab, UnmatchedPush);

        await student.Do(change switch
        {
            "reset" => new SessionCommand.Reset(),
            "step past the end" => new SessionCommand.Step(),
            _ => new SessionCommand.SetSource("; A new first line\n" + UnmatchedPush),
        });

        await student.Watch().Until(view => view.Run.Cause is null);
    }

    [Fact]
    public async Task TheWallGroupsStudentsByTheKindOfCauseWhereverItIsAndHoweverTheRunEnded()
    {
        await using var lab = await TestClass.Create(App);
        await RunUntilExplained(lab, UnmatchedPush, "Ana");
        await RunUntilExplained(lab, "NOP\nCALL /g\nHALT\ng: PUSH #m\nRET\nm: DATA \"Hola\"\n", "Luis");
        await RunUntilExplained(lab, "l: BR /l\n", "Eva");

        var wall = await lab.WatchWall().Until(wall => wall.Tiles.Values.Count(IsExplained) == 3);

        var group = Assert.Single(SharedTrouble.Among(wall.Tiles.Values));
        Assert.Equal((2, "PUSH with no POP before RET", true), (group.Students, group.Trouble.ToString(), group.IsExact));
    }

    private static bool IsExplained(Tile tile) => tile.Summary is { IsPresent: true, Cause: not null };

    private static async Task<Student> RunUntilExplained(TestClass lab, string source, string name = "Ana")
    {
        var student = await lab.Join(name, source);
        await student.Do(new SessionCommand.Run());
        await student.Watch().Until(view => view.Run.Cause is not null);
        return student;
    }
}
