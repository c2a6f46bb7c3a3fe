using System.Text;
using Classroom.Tests.Grains;
using Classroom.Web;
using static Classroom.Grains.SessionCommand;
using static Classroom.Tests.Harness.RenderedPages;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class HintPanelTests(ClassroomApp app) : ComponentTest(app)
{
    [Fact]
    public async Task AFileForAnotherMachineIsPointedOutUntilItIsEdited()
    {
        await using var lab = await TestClass.Create(App);
        var student = await lab.Join();
        var page = await RenderInSessionAsync<OtherMachineNotice>(student.Actor, student.Id);

        var revision = await student.Do(new OpenFile("p.asm", Encoding.UTF8.GetBytes("LDA #5\nOUT 0\nHLT\n")));
        await page.ShowsAsync(TestId("other-machine"), "Sapiens");

        await student.Do(new Edit(revision, 0, 0, "NOP\n"));
        await page.HasAsync(TestId("other-machine"), count: 0);
    }

    [Fact]
    public async Task ANoticeOfTheAssemblerIsListedAmongTheProblems()
    {
        await using var lab = await TestClass.Create(App, "mv2021");
        var student = await lab.Join(source: "mov [0], 3000\n");
        var page = await RenderInSessionAsync<LogPanel>(student.Actor, student.Id);

        await page.ClickAsync(TestId("problems-tab"));

        await page.ShowsAsync(TestId("problems"), "-1096");
    }

    [Fact]
    public async Task ChangingTheEditionAssemblesTheProgramAgain()
    {
        await using var lab = await TestClass.Create(App, "sapiens");
        var student = await lab.Join(source: "LDA #3\nSHL\nSHL\nHLT\n");
        await student.Do(new Assemble());

        await student.Do(new SetSetting("edition", "web"));
        await student.Do(new Run());

        var view = await student.Watch().Until(view => view.Run.State == Classroom.Grains.RunState.Halted);
        Assert.Equal((12u, 6u), (view.Register("AC"), view.Register("PC")));
    }

    [Fact]
    public async Task ChangingTheEditionUpdatesTheErrors()
    {
        await using var lab = await TestClass.Create(App, "sapiens");
        var student = await lab.Join(source: "SHL #2\nHLT\n");
        var page = student.Watch();
        await page.Until(view => view.Problems.FirstError() is not null);

        await student.Do(new SetSetting("edition", "web"));

        await page.Until(view => view.Problems.FirstError() is null);
    }
}
