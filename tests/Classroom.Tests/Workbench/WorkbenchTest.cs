using Bunit;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;
using Ens.Machine;
using Microsoft.AspNetCore.Components;

namespace Classroom.Tests.Workbench;

/// <summary>The base of tests that render a student's whole workbench with bUnit.</summary>
public abstract class WorkbenchTest(ClassroomApp app) : ComponentTest(app)
{
    /// <summary>Takes seven steps, and writes 8 to <see cref="Total"/> in the fifth.</summary>
    public const string Sum = """
                MOVE #5, .R1
                CALL /more
                MOVE .A, /total
                NOP
                HALT
        more:   ADD .R1, #3
                RET
        total:  DATA 1
        """;

    public const int Total = 14;

    protected IRenderedComponent<IComponent> Page { get; private set; } = null!;

    private protected Student Student { get; private set; } = null!;

    private MachineDefinition Machine { get; set; } = null!;

    protected static string Cell(int address) => $"[data-testid=memory] [data-place=m{address}]";

    /// <summary>Joins a new class with a source, sends some commands, and then renders the workbench.</summary>
    protected async Task OpenAsync(string source, string machine = "ens2025", params SessionCommand[] commands)
    {
        Machine = MachineCatalogue.Find(machine)!;
        Student = await (await TestClass.Create(App, machine)).Join(source: source);
        foreach (var command in commands)
        {
            await Student.Do(command);
        }

        Page = await RenderWorkbenchAsync(Student.Actor);
    }

    /// <summary>Renders the student's session as anyone who may see it.</summary>
    protected async Task<IRenderedComponent<IComponent>> RenderWorkbenchAsync(Actor actor)
    {
        var page = Render<Web.Workbench>(parameters => parameters
            .Add(workbench => workbench.Actor, actor)
            .Add(workbench => workbench.SessionId, Student.Id));
        await page.HasAsync(".workbench");
        return page;
    }

    protected override async ValueTask DisposeAsyncCore()
    {
        await base.DisposeAsyncCore();
        await (Student?.Class.DisposeAsync() ?? ValueTask.CompletedTask);
    }

    protected string Register(string name) =>
        $".wb-registers [data-place=r{Machine.Registers.Select(register => register.Name).ToList().IndexOf(name)}]";

    protected string Flag(string name) => $".wb-flags [data-place=f{Machine.Flags.ToList().IndexOf(name)}]";

    /// <summary>Clicks the toolbar's buttons with these test ids, in order.</summary>
    protected async Task DriveAsync(params string[] controls)
    {
        foreach (var control in controls)
        {
            await Page.ClickAsync(TestId(control));
        }
    }

    protected Task IsAsync(string state) => Page.ShowsExactlyAsync(TestId("run-state"), state);

    protected Task IsAtAsync(long step) => Page.ShowsExactlyAsync(TestId("step-count"), $"{step}");

    /// <summary>Waits for a register or a cell to show a value, marked as changed only if an old one is given.</summary>
    protected Task HoldsAsync(string place, string value, string? old = null) =>
        Page.ShowsExactlyAsync($"{place} > del, {place} > span:first-of-type", old is null ? [value] : [old, value]);

    /// <summary>Opens the inspector on a value, as inspector.js does.</summary>
    protected Task InspectAsync(string place) =>
        Page.UseAsync(place, value => Page.CallAsync<ValueInspector>(inspector => inspector.Inspect(value.GetAttribute("data-place")!)));

    protected async Task SetAsync(string place, string text)
    {
        await InspectAsync(place);
        await Page.CallAsync<ValueInspector>(inspector => inspector.Change(text));
    }
}
