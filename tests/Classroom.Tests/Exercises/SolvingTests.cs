using Classroom.Grains;
using Classroom.Tests.Grains;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Exercises;

[Trait("Area", "Exercises")]
public sealed class SolvingTests(ClassroomApp app)
{
    [Fact]
    public async Task TheStarterCodeNeverReplacesWork()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Open(Doubling.Text.Replace("Double it", "1/2 of it"));
        var ana = await lab.Join(source: Sources.Count);

        await ana.Do(new OpenStarter());
        await ana.Do(new SetSource(Doubling.Guess));
        await ana.Do(new OpenStarter());
        await ana.Do(new SwitchProgram("main.ens"));
        await ana.Do(new OpenStarter());
        await ana.Do(new OpenStarter());

        Assert.Equal(
            [new("main.ens", Sources.Count), new("1-2 of it.ens", Doubling.Guess), new SourceFile("1-2 of it (2).ens", Doubling.Starter)],
            await lab.Sessions.ReadPrograms(ana.Actor, ana.Id));
    }

    [Fact]
    public async Task ALoadedCaseSurvivesResetEditsAndARestartUntilItIsLeft()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Open();
        var ana = await lab.Join(source: Doubling.Guess);

        await ana.Do(new DebugCase(3));
        await ana.Do(new SetSource(Doubling.Right));
        await ana.Do(new Step());
        await TestClass.Evict(app.Grains.Session(ana.Id));
        await ana.Do(new Reset());
        await ana.Do(new Run());

        var page = ana.Watch();
        var view = await page.Until(view => view.Run.State == RunState.Halted);
        Assert.Equal((new CaseView("Preset"), 55u, 8u), (view.Case, view.Register("R5"), view.Register("A")));
        await ana.Do(new LeaveCase());
        await ana.Do(new Run());
        view = await page.Until(view => view.Run.State == RunState.NeedsInput);
        Assert.Equal((CaseView.None, 0u), (view.Case, view.Register("R5")));
    }

    [Fact]
    public async Task ALoadedCaseSaysWhichLabelIsMissingAndGoesWithItsProgram()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Open();
        var ana = await lab.Join(source: "WHAT");
        Assert.Equal("source-has-errors", await ana.Refusal(new DebugCase(3)));
        await ana.Do(new SetSource(Sources.Double));

        await ana.Do(new DebugCase(3));

        var page = ana.Watch();
        Assert.Equal(new("exercise.label-needed", "result"), (await page.First()).Case.Problem);
        await ana.Do(new NewProgram());
        await page.Until(view => view.Case == CaseView.None);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(int.MinValue)]
    public async Task OnlyAVisibleCaseCanBeLoaded(int number)
    {
        await using var lab = await TestClass.Create(app);
        await lab.Open();

        Assert.Equal("no-such-case", await (await lab.Join(source: Doubling.Right)).Refusal(new DebugCase(number)));
    }
}
