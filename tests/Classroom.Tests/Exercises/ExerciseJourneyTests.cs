using System.Text;
using Classroom.Tests.Teaching;
using Ens.Machine;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Exercises;

[Trait("Area", "Exercises")]
public sealed class ExerciseJourneyTests(Browsers browsers)
{
    [Fact]
    public async Task FromWritingAnExerciseToDownloadingItsGrades()
    {
        await using var marta = await browsers.InstructorAsync();
        await using var ana = await browsers.StudentAsync(await marta.CreateClassAsync("Lab"), "=Begoña");

        await Write(marta);
        await marta.Button("Open for the class").ClickAsync();
        await Solve(ana, marta);

        await marta.Link("Exercises").ClickAsync();
        await marta.Button("Submissions").ClickAsync();
        await Expect(marta["grade"]).ToContainTextAsync("2/2");
        await marta["grade"].GetByRole(AriaRole.Button).ClickAsync();
        await Expect(marta["submission-source"]).ToContainTextAsync("ADD .R1, .R1");
        await marta.AssertAccessibleAsync();
        await marta.Button("Close").ClickAsync();
        var grades = (await Download(marta, marta["grades"])).ReplaceLineEndings("\n").Replace("\"", "");
        Assert.Matches(
            @"^\uFEFFName,Passed,Total,Case 1,secret name,Submissions,.*\n'=Begoña,2,2,1,1,2,\d{4}-\d\d-\d\d [\d:]{8},\n$",
            grades);
        Assert.Empty(marta.Errors.Concat(ana.Errors));
    }

    [Fact]
    public async Task AnExerciseGoesOutAndComesBackAsAFile()
    {
        await using var marta = await browsers.InstructorAsync();
        await marta.CreateClassAsync("Lab", "reg32");
        await marta.Link("Exercises").ClickAsync();
        await marta["shipped-exercise"].First.GetByRole(AriaRole.Button).ClickAsync();
        var exported = await Download(marta, marta.Link("Export"));
        Assert.Equal(ExerciseFile.Write(Examples.ExercisesFor(MachineCatalogue.Find("reg32")!)[0]), exported);

        await Import(marta, "title: A\nmachine: ens2025\ncolour: red\n\nsteps: 5");
        await Expect(marta["import-report"].Locator("p")).ToContainTextAsync(["a.exercise, line 3:", "a.exercise, line 5:"]);
        await Import(marta, exported + "\ncase: One more\noutput: 1");
        await marta.Button("Replace").ClickAsync();
        await Expect(marta["exercise"]).ToContainTextAsync($"Cases: {ExerciseFile.Read(exported).Exercise!.Cases.Count + 1}");

        await Import(marta, Doubling.Text);
        var doubling = marta["exercise"].Filter(new() { HasText = "Double it" });
        await doubling.GetByText("Open for the class").ClickAsync();
        await marta.Button("Switch and open").ClickAsync();
        await Expect(doubling).ToContainTextAsync("Close for the class");
        await marta.AssertAccessibleAsync();

        await doubling.GetByText("Edit").ClickAsync();
        await marta.Button("Check the solution").ClickAsync();
        await Expect(marta["form-status"]).ToHaveTextAsync("The solution passes 3 of 3");
        await marta.Button("Cancel").ClickAsync();
        await doubling.GetByText("Edit").ClickAsync();
        await Field(marta, "Title").FillAsync("Another");
        await marta.Button("Cancel").ClickAsync();
        await marta.Button("Discard").ClickAsync();
        await Expect(doubling).ToBeVisibleAsync();
        Assert.Empty(marta.Errors);
    }

    private static async Task Write(Person marta)
    {
        await marta.Link("Exercises").ClickAsync();
        await marta.Button("New exercise").ClickAsync();

        // Longer than a message of the circuit.
        var padding = new string('a', 40_000);
        await Field(marta, "Statement").FillAsync($"Write the **double**. <b>x</b> [y](javascript:z)\n\n[unused]: /{padding}");
        await Expect(marta["statement"].Locator("strong")).ToHaveTextAsync("double");
        await Field(marta, "Starter code").FillAsync(Doubling.Starter);
        await Field(marta, "Model solution").FillAsync(Doubling.Right);
        await Field(marta, "Input").FillAsync("21");
        await Field(marta, "Expected values").FillAsync("[result]");
        await marta.Button("Add a case").ClickAsync();
        await Field(marta, "Name of the case").Nth(1).FillAsync("secret name");
        await Field(marta, "Hidden").Nth(1).CheckAsync();
        await Field(marta, "Input").Nth(1).FillAsync("7");

        await marta.Button("Fill in from the solution").ClickAsync();
        await Expect(Field(marta, "Title")).ToBeFocusedAsync();
        await Expect(Field(marta, "Title")).ToHaveAccessibleDescriptionAsync("The exercise needs a title.");
        await Field(marta, "Title").FillAsync("Double it");
        await marta.Button("Fill in from the solution").ClickAsync();
        await Expect(Field(marta, "Expected values").First).ToHaveValueAsync("[result] = 42");
        await Expect(Field(marta, "Expected output").Nth(1)).ToHaveValueAsync("14");
        await marta.AssertAccessibleAsync();
        await marta.Button("Save").ClickAsync();
    }

    private static async Task Solve(Person ana, Person marta)
    {
        await Expect(ana["statement"]).ToHaveTextAsync("Write the double. <b>x</b> y");
        await Expect(ana["statement"].Locator("a, b")).ToHaveCountAsync(0);
        await ana.Button("Starter code").ClickAsync();
        await Expect(ana["file-status"]).ToContainTextAsync("Double it.ens");
        await ana["check"].ClickAsync();
        await Expect(ana["case"]).ToContainTextAsync(["Failed", "Hidden case 2Failed"]);
        await Expect(ana["expected"].Last).ToContainTextAsync("42");
        await Expect(ana["actual"].Last).ToContainTextAsync("0");

        await ana.Button("Debug this case").ClickAsync();
        await Expect(ana["loaded-case"]).ToContainTextAsync("Case 1");
        await ana["run"].ClickAsync();
        await Expect(ana["step-count"]).ToHaveTextAsync("2");
        await ana.AssertAccessibleAsync(".wb-side");
        await ana.Button("Leave the case").ClickAsync();
        await Expect(ana["loaded-case"]).ToHaveCountAsync(0);

        await marta.Link("Wall").ClickAsync();
        await Expect(marta["tile"].GetByTestId("score")).ToHaveTextAsync("0/2");
        await ana.OpenProgramAsync("right.ens", Doubling.Right.Replace("secretcell", "spare"));
        await ana["check"].ClickAsync();
        await Expect(ana["check-status"]).ToHaveTextAsync("2/2");
        await Expect(marta["progress"]).ToContainTextAsync("Solved: 1 of 1");
        await Expect(marta["progress"].Locator("td")).ToHaveTextAsync(["1", "1"]);
        await marta.AssertAccessibleAsync("[data-testid=progress]");
        Assert.DoesNotMatch("secret name|secretcell", await ana.Page.ContentAsync());
    }

    private static ILocator Field(Person person, string label) => person.Page.GetByLabel(label, new() { Exact = true });

    private static Task Import(Person person, string text) =>
        person["exercise-file"].ChooseFileAsync("a.exercise", text);

    private static async Task<string> Download(Person person, ILocator link)
    {
        var download = await person.Page.RunAndWaitForDownloadAsync(() => link.ClickAsync());
        return Encoding.UTF8.GetString(await File.ReadAllBytesAsync(await download.PathAsync()));
    }
}
