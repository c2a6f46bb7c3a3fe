using Classroom.Tests.Teaching;
using Ens.Machine;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Lab;

[Trait("Area", "Lab")]
public sealed class LabTests(Browsers browsers)
{
    private static readonly Example Factorial = Examples.For(MachineCatalogue.Default).Single(example => example.Name == "5-factorial.ens");

    [Fact]
    public async Task AnInstructorWatchesPausesAndProjectsARecursiveRunThatOutlivesTheServer()
    {
        await using var server = await ServerProcess.StartNewAsync();
        await using var marta = await browsers.InstructorAsync(server: server);
        var code = await marta.CreateClassAsync("Lab 3");
        await using var projector = await browsers.PersonAsync(server);
        await projector.Page.GotoAsync(await marta.MakeProjectorLinkAsync());
        await Expect(projector["join-code"]).ToHaveTextAsync(code);
        await using var ana = await browsers.StudentAsync(code, "Ana", server);
        await using var luis = await browsers.StudentAsync(code, "Luis", server);
        await Expect(marta["headcount"]).ToHaveTextAsync("2 of 2 here");

        // Ana's program asks for a number, and the instructor sees each of her steps.
        await ana.OpenProgramAsync(Factorial.Name, Factorial.Source);
        await marta.Link("Ana").ClickAsync();
        await Expect(ana["presence"]).ToContainTextAsync("Marta");
        await ana["step"].ClickAsync();
        await Expect(marta["console"]).ToContainTextAsync("n (0 to 7)?");
        await ana["step"].ClickAsync();
        await Expect(marta["run-state"]).ToHaveAttributeAsync("data-state", "NeedsInput");
        await ana["console-input"].FillAsync("5");
        await ana["console-input"].PressAsync("Enter");
        await Expect(marta["step-count"]).ToHaveTextAsync("2");
        for (var step = 3; step <= 9; step++)
        {
            await ana["step"].ClickAsync();
            await Expect(marta["step-count"]).ToHaveTextAsync($"{step}");
        }

        // The pause is hers alone, and a reload does not lift it.
        await marta.Button("Pause this student").ClickAsync();
        await marta.AnswerAsync("Look at the stack");
        await ana.Page.ReloadAsync();
        await Expect(ana["class-pause"]).ToContainTextAsync("Look at the stack");
        await Expect(ana["step"]).ToBeDisabledAsync();
        await Expect(luis["step"]).ToBeEnabledAsync();

        // The projector and Luis see her machine, two calls deep, while the instructor drives it.
        await marta.Button("Project").ClickAsync();
        await Expect(projector["projected-name"]).ToHaveTextAsync("Ana");
        await Expect(projector.Page.Locator("[aria-current=step]")).ToContainTextAsync("CMP #2[.SP], #1");
        await luis.Button("Follow the projector").ClickAsync();
        await marta["step"].ClickAsync();
        await Expect(projector["projected-step"]).ToHaveTextAsync("step 10");
        await Expect(luis["step-count"]).ToHaveTextAsync("10");
        await Expect(luis["step"]).ToBeDisabledAsync();
        Person[] everyone = [marta, ana, luis, projector];
        Assert.Empty(everyone.SelectMany(person => person.Errors));

        // Every page comes back by itself, to the same source, machine, pause and projection.
        await Task.WhenAll(everyone.Select(person => person.Page.EvaluateAsync("document.body.dataset.before = 'restart'")));
        await server.RestartAsync();
        await Task.WhenAll(everyone.Select(person => Expect(person.Page.Locator("body:not([data-before])")).ToBeAttachedAsync()));
        await Expect(ana["step-count"]).ToHaveTextAsync("10");
        await Expect(ana["editor"]).ToContainTextAsync("CALL");
        await Expect(ana["class-pause"]).ToContainTextAsync("Look at the stack");
        await Expect(projector["projected-step"]).ToHaveTextAsync("step 10");
        await Expect(luis["step-count"]).ToHaveTextAsync("10");

        await marta.Button("Resume this student").ClickAsync();
        await ana["run"].ClickAsync();
        await Expect(ana["console"]).ToContainTextAsync("5! = 120");
        await Expect(marta["console"]).ToContainTextAsync("5! = 120");
        await Expect(projector["projected-console"]).ToContainTextAsync("5! = 120");
    }
}
