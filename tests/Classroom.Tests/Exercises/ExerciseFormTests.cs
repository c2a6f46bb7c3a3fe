using Classroom.Tests.Teaching;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Exercises;

/// <summary>What the exercise form does to keep work and grades from being lost.</summary>
[Trait("Area", "Exercises")]
public sealed class ExerciseFormTests(Browsers browsers)
{
    [Fact]
    public async Task ADraftSurvivesARestartAndAChangeOfLanguageUntilItIsDiscarded()
    {
        await using var server = await ServerProcess.StartNewAsync();
        await using var marta = await browsers.InstructorAsync(server: server);
        var page = marta.Page;
        page.Dialog += (_, question) => _ = question.DismissAsync();
        await marta.CreateClassAsync("Lab");
        await marta.Link("Exercises").ClickAsync();
        await marta.Button("New exercise").ClickAsync();
        await marta.Button("Add a case").ClickAsync();
        await Field(page, "Input").Nth(1).FillAsync("second");
        await page.GetByTitle("Remove this case").First.ClickAsync();
        await Expect(marta["case-fields"]).ToHaveCountAsync(1);
        await Field(page, "Title").FillAsync("Unsaved");

        await server.RestartAsync();
        await Expect(marta["form-status"]).ToHaveTextAsync("Your unsaved draft has been restored.");
        await page.Locator("select[data-language-choice]").SelectOptionAsync("es");

        await Expect(Field(page, "Título")).ToHaveValueAsync("Unsaved");
        await Expect(Field(page, "Entrada")).ToHaveValueAsync("second");
        await marta.Button("Cancelar").ClickAsync();
        await marta.Button("Descartar").ClickAsync();
        await Expect(marta["shipped-exercise"].First).ToBeVisibleAsync();
        Assert.DoesNotContain("Unsaved", await page.EvaluateAsync<string>("JSON.stringify([sessionStorage, localStorage])"));
    }

    [Fact]
    public async Task AFormOpenedBeforeAnotherEditIsRefusedAndShowsIt()
    {
        await using var marta = await Editing();
        var other = await marta.Page.Context.NewPageAsync();
        await other.GotoAsync(marta.Page.Url);
        await Button(other, "Edit").ClickAsync();
        await Field(other, "Statement").FillAsync("Corrected.");
        await Button(other, "Save").ClickAsync();
        await Expect(other.GetByTestId("exercise")).ToBeVisibleAsync();

        await Field(marta.Page, "Title").FillAsync("Mine");
        await marta.Button("Save").ClickAsync();

        await Expect(marta["exercise-changes"].Locator("td")).ToHaveTextAsync(["Write the **double**.", "Corrected."]);
        await marta.AssertAccessibleAsync();
        await marta.Button("Discard mine and open theirs").ClickAsync();
        await Expect(Field(marta.Page, "Statement")).ToHaveValueAsync("Corrected.");
        await Expect(Field(marta.Page, "Title")).ToHaveValueAsync("Double it");
    }

    [Fact]
    public async Task ASolutionThatFailsIsSavedOnlyAfterAWarning()
    {
        await using var marta = await Editing();
        await marta.Page.GetByText("Points and rules").ClickAsync();
        await Field(marta.Page, "Points").First.FillAsync("2,5");
        await Field(marta.Page, "Forbidden instructions").FillAsync("add");

        await marta.Button("Save").ClickAsync();

        await Expect(marta["solution-warning"]).ToContainTextAsync("fails 3 of 3 cases. “Small”: The program ran ADD");
        await marta.Button("Save anyway").ClickAsync();
        await marta.Button("Edit").ClickAsync();
        await Expect(Field(marta.Page, "Forbidden instructions")).ToBeVisibleAsync();
        await Expect(Field(marta.Page, "Points").First).ToHaveValueAsync("2.5");
        await marta.AssertAccessibleAsync();
        Assert.Empty(marta.Errors);
    }

    private static ILocator Field(IPage page, string label) => page.GetByLabel(label, new() { Exact = true });

    private static ILocator Button(IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private async Task<Person> Editing()
    {
        var marta = await browsers.InstructorAsync();
        await marta.CreateClassAsync("Lab");
        await marta.Link("Exercises").ClickAsync();
        await marta["exercise-file"].ChooseFileAsync("a.exercise", Doubling.Text);
        await marta.Button("Edit").ClickAsync();
        await Expect(Field(marta.Page, "Title")).ToHaveValueAsync("Double it");
        return marta;
    }
}
