using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Tests.Marking;

[Trait("Area", "Exercises")]
[Trait("Area", "Security")]
public sealed class MarkingMachineTests(ClassroomApp app)
{
    private const int HiddenCase = 2;

    [Fact]
    public async Task StaffGetWhatASubmissionGaveOnAHiddenCaseWithItsStepsAndSize()
    {
        await using var sheet = await MarkedSheet.Create(app);
        await sheet.Submit(Doubling.Right.Replace("ADD", "SUB"));

        var result = await sheet.Desk.Check(sheet.Lab.Instructor, sheet.Ana.Id, sheet.Doubled, number: 1, CancellationToken.None);

        Assert.True(result.Cases[HiddenCase - 1] is { Name: "secret name", Steps: 5, Output: { Expected: "14", Actual: "0" } });
        Assert.True(result is { Steps: 15, Size: > 0 });
    }

    [Fact]
    public async Task ItRunsTheSubmissionOnTheHiddenCaseEvenAfterTheClassChangedMachine()
    {
        await using var sheet = await MarkedSheet.Create(app);
        await sheet.Submit(Doubling.Right);
        await sheet.Ana.Do(new SessionCommand.SetSource("HALT"));
        await sheet.Lab.Do(new Configure("Lab", MachineSetup.For(MachineSetup.Find("reg32")), StudentsMayShare: true));

        var machine = await Open(sheet);
        (await sheet.Lab.Sessions.Send(sheet.Lab.Instructor, machine, new SessionCommand.Step())).Succeeded();

        var view = await sheet.Lab.Watch(sheet.Lab.Instructor, machine).Until(seen => seen.Machine.Step == 1);
        Assert.Equal((new CaseView("secret name"), 7u, Doubling.Right), (view.Case, view.Register("R1"), view.Source.Text));
    }

    [Fact]
    public async Task ASubmissionThatDoesNotAssembleOpensWithItsErrors()
    {
        await using var sheet = await MarkedSheet.Create(app);
        await sheet.Submit("NOSUCH");

        var view = await sheet.Lab.Watch(sheet.Lab.Instructor, await Open(sheet)).First();

        Assert.NotNull(view.Problems.FirstError());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task ItCannotBeProjectedSharedOrCopied(bool hasLeftTheCase)
    {
        await using var sheet = await MarkedSheet.Create(app);
        var lab = sheet.Lab;
        await sheet.Submit(Doubling.Right);
        var machine = await Open(sheet);
        if (hasLeftTheCase)
        {
            (await lab.Sessions.Send(lab.Instructor, machine, new SessionCommand.LeaveCase())).Succeeded();
        }

        var shared = await lab.Sessions.Send(lab.Instructor, machine, new SessionCommand.Share(Role.GuestViewer, Minutes: 5));

        Assert.Equal("marking-machine", shared.Refusal?.Code);
        Assert.Equal("marking-machine", await lab.Refusal(new Project(machine)));
        Assert.Equal("marking-machine", await lab.Refusal(new TakeCopy(machine)));
    }

    [Fact]
    public async Task OnlyItsOwnerCanWatchIt()
    {
        await using var sheet = await MarkedSheet.Create(app);
        await sheet.Submit(Doubling.Right);

        var machine = await Open(sheet);

        Assert.Null(await sheet.Lab.Sessions.Identify(sheet.Ana.Actor, machine));
        Assert.Null(await sheet.Lab.Sessions.Identify(await sheet.Lab.AddAssistant(), machine));
    }

    [Fact]
    public async Task ANewOneReplacesTheLastAndLeavesThePrivateCopyAlone()
    {
        await using var sheet = await MarkedSheet.Create(app);
        await sheet.Submit(Doubling.Right);
        var first = await Open(sheet);
        var copy = await sheet.Lab.Do(new TakeCopy(sheet.Ana.Id));

        await Open(sheet);

        Assert.Empty(await StoredRows.Mentioning(app, first));
        await sheet.Lab.Do(new Project(copy));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public async Task AnUnknownCaseIsRefused(int number)
    {
        await using var sheet = await MarkedSheet.Create(app);
        await sheet.Submit(Doubling.Right);

        Assert.Equal("no-such-case", await sheet.Lab.Refusal(new DebugSubmission(sheet.Ana.Id, sheet.Doubled, Number: 1, number)));
    }

    private static Task<string> Open(MarkedSheet sheet) =>
        sheet.Lab.Do(new DebugSubmission(sheet.Ana.Id, sheet.Doubled, Number: 1, HiddenCase));
}
