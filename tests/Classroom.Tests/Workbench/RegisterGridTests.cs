using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class RegisterGridTests(ClassroomApp app) : ComponentTest(app)
{
    [Fact]
    public async Task AStepMarksTheRegisterThatItChangedAndShowsItsOldValue()
    {
        await using var lab = await TestClass.Create(App);
        var student = await lab.Join(source: "MOVE #7, .R1\nMOVE #9, .R1\nHALT");
        await student.Do(new SessionCommand.Step());
        var page = await RenderInSessionAsync<RegisterGrid>(student.Actor, student.Id);
        await page.ShowsExactlyAsync("[data-place=r1] span", "7");

        await student.Do(new SessionCommand.Step());

        await page.ShowsExactlyAsync("[data-place=r1].changed > *", "R1", "7", "9");
    }
}
