using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;

namespace Classroom.Tests.Lab;

[Trait("Area", "Lab")]
public sealed class HelpRequestButtonTests(ClassroomApp app) : ComponentTest(app)
{
    [Fact]
    public async Task ARaisedHandShowsItsPlaceInTheQueue()
    {
        await using var lab = await TestClass.Create(App);
        var first = await lab.Join("Ana");
        var second = await lab.Join("Luis");
        await lab.Do(new ClassCommand.RaiseHand(""), first.Actor);
        var page = await RenderInClassAsync<HelpRequestButton>(second.Actor, lab.Id);

        await page.PressAsync(LabText.AskForHelp);
        await page.PressAsync(LabText.RaiseHand);

        await page.ShowsAsync(TestId("help-place"), LabText.Place.With(2));
    }

    [Fact]
    public async Task AStudentLowersTheirOwnHand()
    {
        await using var lab = await TestClass.Create(App);
        var student = await lab.Join();
        await lab.Do(new ClassCommand.RaiseHand(), student.Actor);
        var page = await RenderInClassAsync<HelpRequestButton>(student.Actor, lab.Id);

        await page.PressAsync("No. 1 in the queue");
        await page.PressAsync("Lower my hand");

        await page.ShowsExactlyAsync(TestId("help-place"), "Ask for help");
    }
}
