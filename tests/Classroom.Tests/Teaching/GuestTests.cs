using Bunit;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Tests.Workbench;
using Classroom.Web;
using Microsoft.AspNetCore.Components;

namespace Classroom.Tests.Teaching;

/// <summary>A student's workbench beside those of guests. <see cref="TutoringTests"/> has the rules that need a browser.</summary>
[Trait("Area", "Teaching")]
public sealed class GuestTests(ClassroomApp app) : WorkbenchTest(app)
{
    private const string Tutor = "<b>Marta</b>";

    [Fact]
    public async Task TheOwnerSeesWhoIsWatching()
    {
        await OpenAsync(Sum);

        await InviteAsync(Role.GuestEditor, Tutor);
        await Page.ShowsExactlyAsync(TestId("presence"), $"Guest {Tutor} is watching");
        await InviteAsync(Role.GuestViewer, "Luis");

        await Page.ShowsExactlyAsync(TestId("presence"), $"2 watching: Guest {Tutor}, Guest Luis");
    }

    [Fact]
    public async Task AViewerCannotStepOrChangeAValue()
    {
        await OpenAsync(Sum);

        var viewer = await InviteAsync(Role.GuestViewer, "Luis");

        await viewer.HasAsync("[data-testid=step][disabled]");
        await viewer.HasAsync("[data-testid=value][readonly]");
    }

    [Fact]
    public async Task EveryoneSeesWhoHasThePen()
    {
        await OpenAsync(Sum);
        var tutor = await InviteAsync(Role.GuestEditor, Tutor);
        var viewer = await InviteAsync(Role.GuestViewer, "Luis");

        await tutor.PressAsync("Ask for the pen");
        await Page.PressAsync($"Guest {Tutor} asks: give the pen");

        await viewer.ShowsExactlyAsync(TestId("pen"), $"Guest {Tutor} has the pen");
        await tutor.ShowsAsync(TestId("pen"), "Give back the pen");
    }

    [Fact]
    public async Task TheOwnerTakesThePenBackWithoutAsking()
    {
        await OpenAsync(Sum);
        var tutor = await InviteAsync(Role.GuestEditor, Tutor);
        await Page.PressAsync($"Give the pen to Guest {Tutor}");
        await tutor.ShowsAsync(TestId("pen"), "Give back the pen");

        await Page.PressAsync("Take the pen");

        await tutor.ShowsAsync(TestId("pen"), "Ask for the pen");
    }

    [Fact]
    public async Task PointingAtARegisterShowsThePersonsName()
    {
        await OpenAsync(Sum);
        var viewer = await InviteAsync(Role.GuestViewer, "Luis");

        await viewer.CallAsync<ValueInspector>(inspector => inspector.Inspect("r2"));
        await viewer.PressAsync("Point at it for the others");

        await Page.ShowsAsync(Register("R2"), "Luis");
    }

    [Fact]
    public async Task PointingAtACellScrollsNobodyUntilTheyFollowIt()
    {
        await OpenAsync("HALT");
        var viewer = await InviteAsync(Role.GuestViewer, "Luis");

        await viewer.CallAsync<ValueInspector>(inspector => inspector.Inspect("m65535"));
        await viewer.PressAsync("Point at it for the others");

        await Page.ShowsAsync("[data-testid=landmarks] p", "65535 Guest Luis");
        await Page.HasAsync("[data-testid=memory][data-first='0']");
        await Page.PressAsync("65535", within: TestId("landmarks"));
        await Page.ShowsAsync(Cell(65535), "Luis");
    }

    private async Task<IRenderedComponent<IComponent>> InviteAsync(Role role, string name) =>
        await RenderWorkbenchAsync(await Student.Invite(role, name));
}
