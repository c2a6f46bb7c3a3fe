using Classroom.Grains;
using Ens.Machine;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Grains;

[Trait("Area", "Sessions")]
public sealed class RunningTests(ClassroomApp app)
{
    public static TheoryData<string> Machines => [.. MachineCatalogue.All.Select(machine => machine.Id)];

    [Theory]
    [MemberData(nameof(Machines))]
    public async Task EveryMachineRunsStepsBackAndComesBackFromStorage(string machine)
    {
        await using var lab = await TestClass.Create(app, machine);
        var ana = await lab.Join(source: Examples.For(MachineCatalogue.Find(machine)!)[0].Source);
        var page = ana.Watch();

        await ana.Do(new Run());
        var end = await page.Until(view => view.Run.State == RunState.Halted);
        await ana.Do(new StepBack());
        var before = await page.Until(view => view.Machine.Step == end.Machine.Step - 1);
        await page.DisposeAsync();
        await TestClass.Evict(app.Grains.Session(ana.Id));

        await ana.Do(new SetWatchpoint(1));
        var restored = await ana.Watch().Until(view => view.Marks.Cells.Count == 1);
        Assert.Null(restored.Machine.DeltaFrom(before.Machine));
        Assert.Equal(before.Source, restored.Source);
    }

    [Fact]
    public async Task AWatcherSeesEachStep()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        var watcher = ana.Watch(lab.Instructor);

        foreach (var (step, line) in new[] { (1, 2), (2, 3), (3, 4), (4, 5), (5, 2) })
        {
            await ana.Do(new Step());
            Assert.Equal(line, (await watcher.Until(view => view.Machine.Step == step)).CurrentLine);
        }

        Assert.Equal(1u, (await watcher.First()).Machine.Read(100));
    }

    [Fact]
    public async Task StepsSentAtOnceAreAllTaken()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Endless);

        await Task.WhenAll(Enumerable.Range(0, 40).Select(turn => ana.Do(new Step(), turn % 2 == 0 ? ana.Actor : lab.Instructor)));
        await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => ana.Do(new StepBack(), lab.Instructor)));

        Assert.Equal(30, (await ana.Watch().First()).Machine.Step);
    }

    [Theory]
    [InlineData(Sources.Endless)]
    [InlineData(Sources.EndlessPrinting)]
    public async Task AnEndlessLoopCanBePausedAndHoldsUpNobody(string source)
    {
        await using var lab = await TestClass.Create(app, stepLimit: 2_000_000_000);
        var (ana, luis) = (await lab.Join("Ana", source), await lab.Join("Luis", Sources.Count));
        var page = ana.Watch();
        await ana.Do(new Run());
        await page.Until(view => view.Machine.Step > 100_000);

        await luis.Do(new Run());
        await luis.Watch().Until(view => view.Run.State == RunState.Halted);
        await ana.Do(new Pause());

        var paused = await page.Until(view => view.Run.State == RunState.Paused);
        Assert.InRange(paused.Machine.Console.ToString().Length, 0, 256 << 10);
        Assert.Equal("log.stopped-by-user", paused.Log[^1].Message.Code);
    }

    [Fact]
    public async Task RunGoesOnFromTheStepLimit()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Endless);
        var page = ana.Watch();

        await ana.Do(new Run());
        Assert.Equal(10_000, (await page.Until(view => view.Run.Stop == Outcome.StepLimit)).Machine.Step);
        await ana.Do(new Run());
        await page.Until(view => view is { Run.Stop: Outcome.StepLimit, Machine.Step: 20_000 });
    }

    [Fact]
    public async Task ARunWaitingForInputGoesOnAfterARestart()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Double);
        await ana.Do(new Run());
        await TestClass.Evict(app.Grains.Session(ana.Id));

        await ana.Do(new Input("21"));

        Assert.Equal("21\n42", (await ana.Watch().Until(view => view.Run.State == RunState.Halted)).Machine.Console.ToString());
    }

    [Fact]
    public async Task NewInputInThePastStartsANewFuture()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Double);
        var page = ana.Watch();
        await ana.Do(new Run());
        await ana.Do(new Input("21"));
        await ana.Do(new Seek(0));
        await page.Until(view => view.Run.RecordedInput == "21");

        await ana.Do(new Input("4"));
        await ana.Do(new Run());

        Assert.Equal("4\n8", (await page.Until(view => view.Run.State == RunState.Halted)).Machine.Console.ToString());
    }

    [Fact]
    public async Task AFailedAssemblyLeavesTheMachineAsItWas()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        await ana.Do(new Run());
        await ana.Do(new SetSource("NOP\nMOVE #1, #2"));

        Assert.Equal("source-has-errors", await ana.Refusal(new Run()));

        var view = await ana.Watch().First();
        Assert.Equal((3u, 2), (view.Machine.Read(100), view.Problems.FirstError()?.Line));
    }

    [Fact]
    public async Task AnEditDuringARunWaitsForARestartAndKeepsLinesRight()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        var page = ana.Watch();
        await ana.Do(new SetLineBreakpoint(4));
        await ana.Do(new Run());

        await ana.Do(new SetSource("        MOVE #7, .R2\n" + Sources.Count));
        await ana.Do(new Run());
        var old = await page.Until(view => view.Register("R1") == 2);
        Assert.Equal((true, 5, 0u), (old.SourceIsNewer, old.CurrentLine, old.Register("R2")));
        Assert.Equal([5], old.Marks.Lines);

        await ana.Do(new Reset());
        await ana.Do(new Run());
        var fresh = await page.Until(view => view.Register("R2") == 7);
        Assert.Equal((false, 5, Outcome.Breakpoint), (fresh.SourceIsNewer, fresh.CurrentLine, fresh.Run.Stop));
    }

    [Fact]
    public async Task ABreakpointSetDuringARunStopsIt()
    {
        await using var lab = await TestClass.Create(app, stepLimit: 2_000_000_000);
        var ana = await lab.Join(source: Sources.Endless);
        await ana.Do(new Run());

        await ana.Do(new SetLineBreakpoint(2));

        Assert.Equal(2, (await ana.Watch().Until(view => view.Run.Stop == Outcome.Breakpoint)).CurrentLine);
    }

    [Fact]
    public async Task ALineOfDashesSeparatesRunsOnTheConsole()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        await ana.Do(new Run());
        Assert.Equal("run-ended", await ana.Refusal(new Run()));

        await ana.Do(new Reset());
        await ana.Do(new Reset());
        await ana.Do(new Run());

        Assert.Equal("3\n-----\n3", (await ana.Watch().First()).Machine.Console.ToString());
    }

    [Fact]
    public async Task TheStackDirectionIsLockedDuringARun()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        await ana.Do(new Step());
        Assert.Equal("run-under-way", await ana.Refusal(new SetSetting("stack", "up")));

        await ana.Do(new Reset());
        Assert.Equal("setting-not-a-choice", await ana.Refusal(new SetSetting("stack", "sideways")));
        await ana.Do(new SetSetting("stack", "up"));

        Assert.InRange((await ana.Watch().First()).Register("SP"), 1u, 100u);
    }

    [Fact]
    public async Task ValuesMustFitWhatTheyAreWrittenTo()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();

        await ana.Do(new SetRegister("r1", -32_768));
        await ana.Do(new SetCell(65_535, 65_535));

        Assert.Equal("out-of-range", await ana.Refusal(new SetRegister("R1", 65_536)));
        Assert.Equal("out-of-range", await ana.Refusal(new SetCell(65_536, 0)));
        Assert.Equal("unknown-name", await ana.Refusal(new SetFlag("Q", true)));
        var view = await ana.Watch().First();
        Assert.Equal((32_768u, 65_535u), (view.Register("R1"), view.Machine.Read(65_535)));
    }
}
