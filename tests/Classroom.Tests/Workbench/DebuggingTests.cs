using Bunit;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Ens.Machine;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class DebuggingTests(ClassroomApp app) : WorkbenchTest(app)
{
    private const string OverwritesItself = "NOP\nMOVE #-1, /last\nNOP\nlast: HALT\n";

    public static TheoryData<string> Machines => [.. MachineCatalogue.All.Select(machine => machine.Id)];

    [Fact]
    public async Task AChangeIsMarkedOnlyUntilTheNextStep()
    {
        await OpenAsync(Sum, commands: new SessionCommand.Assemble());

        await DriveAsync("step");
        await HoldsAsync(Register("R1"), "5", old: "0");
        await DriveAsync("step");

        await HoldsAsync(Register("R1"), "5");
    }

    [Fact]
    public async Task AStepIsExplainedWithItsValues()
    {
        await OpenAsync(Sum);

        await DriveAsync("step", "step", "step");

        await Page.ShowsExactlyAsync(TestId("explanation"), "A = R1 (5) + 3 = 8");
    }

    [Fact]
    public async Task ACallShowsInTheListOfCallsAndOnTheStack()
    {
        await OpenAsync(Sum);

        await DriveAsync("step", "step");

        await Page.ShowsExactlyAsync("[data-testid=calls] li > *", "more", "line 2");
        await Page.ShowsExactlyAsync("[data-testid=stack] li span", "65535", "5");
    }

    [Theory]
    [InlineData("step", "step", "step-out")]
    [InlineData("step", "step-over")]
    public async Task SteppingOutOfOrOverACallStopsAfterItsReturn(params string[] controls)
    {
        await OpenAsync(Sum);

        await DriveAsync(controls);

        await IsAtAsync(4);
    }

    [Fact]
    public async Task ARunStopsWhenAWatchedCellChanges()
    {
        await OpenAsync(Sum);
        await DriveAsync("step");
        await InspectAsync(Cell(Total));

        await Page.PressAsync("Stop when it changes");
        await DriveAsync("run");

        await IsAsync("Watched cell changed");
        await HoldsAsync(Cell(Total), "8", old: "1");
    }

    [Fact]
    public async Task RunningAnEndedProgramSaysToResetIt()
    {
        await OpenAsync(Sum);
        await DriveAsync("run");
        await IsAsync("Ended");

        await DriveAsync("run");

        await Page.ShowsAsync(TestId("refusal"), "Reset it");
    }

    [Fact]
    public async Task WhoWroteThisGoesToTheStepBeforeTheWrite()
    {
        await OpenAsync(Sum);
        await DriveAsync("run");
        await IsAsync("Ended");

        await InspectAsync(Cell(Total));
        await Page.PressAsync("Who wrote this?");
        await IsAtAsync(4);

        await InspectAsync(Register("A"));
        await Page.PressAsync("Who wrote this?");
        await IsAtAsync(2);
    }

    [Fact]
    public async Task ChangingAValueInThePastDiscardsTheLaterSteps()
    {
        await OpenAsync(Sum);
        await DriveAsync("step", "step", "step", "step", "step-back", "step-back");

        await SetAsync(Register("R1"), "0x10");
        await DriveAsync("step");

        await Page.ShowsExactlyAsync(TestId("explanation"), "A = R1 (16) + 3 = 19");
        await Page.HasAsync("[data-testid=timeline][max='3']");
    }

    [Fact]
    public async Task AFlagCanBeSet()
    {
        await OpenAsync(Sum);
        await DriveAsync("step");
        await IsAtAsync(1);

        await SetAsync(Flag("Z"), "1");

        await HoldsAsync(Flag("Z"), "1", old: "0");
    }

    [Fact]
    public async Task TheStackDirectionChangesOnlyBetweenRuns()
    {
        await OpenAsync(Sum);
        await DriveAsync("step");
        await Page.ShowsAsync(".menu-item[disabled]", "Stack direction");

        await DriveAsync("reset");
        await Page.ShowsAsync(".menu-item:not([disabled])", "Stack direction");
        await Page.UseAsync("[aria-label='Stack direction'] .menu-item", Click, item => item.Text().Contains("Upward"));

        await Page.WaitForAssertionAsync(() => Assert.DoesNotContain("65535", Page.Find(Register("SP")).Text()));
    }

    [Fact]
    public async Task TheLogWarnsWhenARunReachesTheChosenStepLimit()
    {
        await OpenAsync(Sum);
        await Page.PressAsync("Instructions in one run…");
        await Page.FillAsync("dialog input", "3");
        await Page.PressAsync("Apply");
        await Page.FillAsync(TestId("speed"), "20");

        await DriveAsync("run");

        await Page.ShowsAsync("[data-testid=log] [data-severity=Warning]", "Paused at the limit of 3 instructions");
    }

    [Fact]
    public async Task TheLogCanBeCleared()
    {
        await OpenAsync(Sum);
        await DriveAsync("step");
        await Page.ShowsAsync(TestId("log"), "Assembled");

        await Page.PressAsync("Clear the log");

        await Page.ShowsExactlyAsync(TestId("log"), "");
    }

    [Fact]
    public async Task AFaultInOverwrittenCodeLeadsBackToTheStore()
    {
        await OpenAsync(OverwritesItself);
        await DriveAsync("run");
        await Page.ShowsExactlyAsync("[data-testid=fault] .wb-link", "line 4", "line 2");

        await Page.PressAsync("Go back to it");

        await IsAtAsync(1);
        await Page.HasAsync(TestId("fault"), count: 0);
    }

    [Fact]
    public async Task ARefusalAboutErrorsGoesWhenTheyAreCorrected()
    {
        await OpenAsync("NOP\n?\n");
        await DriveAsync("run");
        await Page.ShowsAsync(TestId("refusal"), "The first is on line 2");

        await Student.Do(new SessionCommand.SetSource("NOP\n"));

        await Page.HasAsync(TestId("refusal"), count: 0);
    }

    [Fact]
    public async Task ARunKeepsItsProgramUntilItIsRestartedWithTheNewSource()
    {
        await OpenAsync(OverwritesItself);
        await DriveAsync("step");
        await Student.Do(new SessionCommand.SetSource("NOP\nNOP\nHALT\n"));

        await Page.PressAsync("Restart with it", within: TestId("source-is-newer"));
        await DriveAsync("run");

        await IsAsync("Ended");
        await IsAtAsync(3);
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public async Task EveryMachineStepsBackExplainsAStepAndShowsItsInstructions(string machine)
    {
        await OpenAsync(BenchPage.Example(machine, "hello"), machine);

        await DriveAsync("step", "step", "step-back");
        await Page.PressAsync("Instructions");

        await IsAtAsync(1);
        await Page.WaitForAssertionAsync(() => Assert.NotEmpty(Page.Find(TestId("explanation")).Text()));
        await Page.HasAsync("[data-testid=disassembly] [aria-current]");
    }
}
