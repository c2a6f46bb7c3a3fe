using Bunit;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Tests.Workbench;
using Classroom.Web;
using Ens.Machine;
using Microsoft.AspNetCore.Components;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Teaching;

/// <summary>What the projector and the followers show of a student's machine.</summary>
[Trait("Area", "Teaching")]
public sealed class ProjectedMachineTests(ClassroomApp app) : WorkbenchTest(app)
{
    private TestClass Lab => Student.Class;

    [Fact]
    public async Task TheConsoleHasOnlyThisRunsOutput()
    {
        var projector = await ProjectAsync("WRINT #1\nWRINT #2\nHALT", new Run());
        await projector.ShowsExactlyAsync(TestId("projected-console"), "12");

        await Student.Do(new Reset());
        await projector.ShowsExactlyAsync(TestId("projected-console"), "");
        await Student.Do(new Step());

        await projector.ShowsExactlyAsync(TestId("projected-console"), "1");
    }

    [Fact]
    public async Task NumbersHaveTheSignThatTheyHaveInTheWorkbench()
    {
        var projector = await ProjectAsync("MOVE #-5, .R1\nPUSH .R1\nHALT", new Step());
        await Student.Do(new Step());

        await Page.ShowsAsync(Register("R1"), "-5");
        await projector.ShowsAsync(".projector-registers div", "R1 -5 0xFFFB");
        await projector.ShowsAsync(TestId("projected-memory"), "0 → -5");
        await projector.ShowsAsync("[data-testid=projected-frames] .wb-value > span", "-5");
    }

    [Fact]
    public async Task TheCaptionUsesTheProgramsLabels()
    {
        var projector = await ProjectAsync("MOVE #8, /total\nHALT\ntotal: DATA 1", new Step());

        await projector.ShowsAsync(TestId("projected-caption"), "total");
    }

    [Fact]
    public async Task StaffChooseThePartsAndTheTextSize()
    {
        var projector = await ProjectAsync(Sum, new Step(), new Step());
        var choices = await RenderInClassAsync<ProjectorChoices>(Lab.Instructor, Lab.Id);
        await projector.ShowsAsync(TestId("projected-frames"), "more");
        await projector.HasAsync(TestId("projected-variables"), count: 0);

        await choices.FillAsync("[value=Variables]", true);
        await choices.FillAsync("[value=Frames]", false);
        await choices.FillAsync("[value=Largest]", "Largest");

        await projector.ShowsAsync(TestId("projected-variables"), "total");
        await projector.HasAsync(TestId("projected-frames"), count: 0);
        await projector.HasAsync("main[style*='150']");
    }

    [Fact]
    public async Task TheChoicesAreKeptThroughARestart()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Do(new ClassCommand.ShowOnProjector(ProjectorPart.Source, Shown: false));
        await lab.Do(new ClassCommand.SetProjectorText(ProjectorTextSize.Large));

        await TestClass.Evict(App.Grains.Classroom(lab.Id));

        var layout = (await lab.WatchBoard(lab.Instructor).First()).ProjectorLayout;
        Assert.Equal(ProjectorLayout.Default.Parts.Except([ProjectorPart.Source]), layout.Parts);
        Assert.Equal(ProjectorTextSize.Large, layout.TextSize);
    }

    [Fact]
    public async Task ALineThatStaffPointAtIsBroughtIntoSightAndMarked()
    {
        var projector = await ProjectAsync(string.Concat(Enumerable.Repeat("NOP\n", 39)) + "HALT", new Step());

        await Student.Do(new Point(PointTarget.Line, 40), Lab.Instructor);
        await projector.ShowsAsync(".projector-line.pointed", "HALT");
        await Student.Do(new Point(PointTarget.Nothing), Lab.Instructor);

        await projector.ShowsExactlyAsync("[aria-current=step] .projector-number", "2");
    }

    [Theory]
    [InlineData(PointTarget.Register, 1, "R1 = 5")]
    [InlineData(PointTarget.Cell, Total, "total [14] = 1")]
    public async Task APlaceThatStaffPointAtIsNamedWithItsValue(PointTarget target, int at, string text)
    {
        var projector = await ProjectAsync(Sum, new Step());

        await Student.Do(new Point(target, at), Lab.Instructor);

        await projector.ShowsExactlyAsync(TestId("projected-pointer"), text);
    }

    [Fact]
    public async Task AVariableThatStaffPointAtIsMarked()
    {
        var projector = await ProjectAsync(Sum, new Step());
        await Lab.Do(new ClassCommand.ShowOnProjector(ProjectorPart.Variables, Shown: true));

        await Student.Do(new Point(PointTarget.Cell, Total), Lab.Instructor);

        await projector.ShowsExactlyAsync("[data-testid=projected-variables] .pointed", "1");
    }

    [Fact]
    public async Task StaffWhoAreAloneOnAProjectedMachinePointForFollowersWithNoName()
    {
        await using var lab = await TestClass.Create(App);
        var desk = await lab.Do(new ClassCommand.OpenDesk());
        await lab.Do(new ClassCommand.Project(desk));
        var lecturer = await RenderInSessionAsync<ValueInspector>(lab.Instructor, desk);
        var follower = await RenderInSessionAsync<Gestures>((await lab.Join()).Actor, desk);

        await lecturer.CallAsync<ValueInspector>(inspector => inspector.Inspect("r2"));
        await lecturer.PressAsync("Point at it for the others");

        await follower.ShowsExactlyAsync(TestId("pointing"), "Teacher points at R2");
        await follower.HasAsync("button", count: 0);
    }

    [Fact]
    public async Task TheProjectorAFollowerAndAGuestShowTheCauseOfAFailedRun()
    {
        var projector = await ProjectAsync("CALL /routine\nHALT\nroutine: PUSH #30000\nRET\nORG 30000\nDATA 65535", new Run());
        var cause = (await Student.Watch().Until(view => view.Run.Cause is not null)).Run.Cause!;

        await projector.ShowsExactlyAsync(TestId("projected-caption"), cause.Message.ToString());
        await projector.ShowsExactlyAsync(".projector-line.wrong .projector-number", $"{cause.Line}");
        foreach (var viewer in new[] { await Student.Invite(Role.GuestViewer), (await Lab.Join("Luis")).Actor })
        {
            await (await RenderWorkbenchAsync(viewer)).ShowsAsync(TestId("cause"), cause.Message.ToString());
        }
    }

    [Fact]
    public async Task AnImageIsListedAroundTheCurrentInstructionWithItsDataAsValues()
    {
        var machine = MachineCatalogue.Default;
        var image = machine.Image!.Write(machine.Assemble("INC .R1\nBR /last\nDATA -2\nlast: HALT").Program!);
        var projector = await ProjectAsync("", new OpenFile($"program{machine.Image.Extension}", image), new Step(), new Step());

        await projector.ShowsAsync("[aria-current=step]", "HALT");
        await projector.ShowsAsync(".projector-line:first-child", "INC .R1");
        await projector.ShowsAsync(".projector-code", "(data) -2");
        await projector.ShowsAsync(".projector-encoding", "FFFE");
    }

    private async Task<IRenderedComponent<IComponent>> ProjectAsync(string source, params SessionCommand[] commands)
    {
        await OpenAsync(source, commands: commands);
        await Lab.Do(new ClassCommand.Project(Student.Id));
        var link = Actor.FromToken(await Lab.Do(new ClassCommand.NewProjectorLink()));
        var projector = await RenderInClassAsync<ProjectorScreen>(link, Lab.Id);
        await projector.HasAsync(".projector-machine");
        return projector;
    }
}
