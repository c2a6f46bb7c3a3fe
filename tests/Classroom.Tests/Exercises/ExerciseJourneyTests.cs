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
    public async Task TheFormPointsAtAMissingTitleAndFillsInCasesFromTheSolution()
    {
        await using var marta = await OpenExercisesAsync();
        await marta.Button("New exercise").ClickAsync();

        // Longer than a message of the circuit.
        var padding = new string('a', 40_000);
        await Field(marta, "Statement").FillAsync($"Write the **double**.\n\n[unused]: /{padding}");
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

        var saved = ExerciseFile.Read(await Download(marta, marta.Link("Export"))).Exercise!;
        Assert.Equal([("42", false), ("14", true)], saved.Cases.Select(each => (each.Output ?? "", each.Hidden)));
        Assert.Equal(Doubling.Starter.Trim(), saved.Starter.Trim());
        Assert.Empty(marta.Errors);
    }

    [Fact]
    public async Task ACheckReachesTheWallTheSubmissionsAndTheGradesOnAccessiblePages()
    {
        await using var marta = await browsers.InstructorAsync();
        await using var ana = await browsers.StudentAsync(await marta.CreateClassAsync("Lab"), "=Begoña");
        await marta.Link("Exercises").ClickAsync();
        await Import(marta, Doubling.Text);
        await marta.Button("Open for the class").ClickAsync();
        await marta.Link("Wall").ClickAsync();

        await ana.OpenProgramAsync("guess.ens", Doubling.Guess);
        await ana["check"].ClickAsync();
        await Expect(marta["tile"].GetByTestId("score")).ToHaveTextAsync("1/3");
        await Expect(ana["expected"].Last).ToBeVisibleAsync();
        await ana.AssertAccessibleAsync(".wb-side");
        await marta.AssertAccessibleAsync("[data-testid=progress]");

        await marta.Link("Exercises").ClickAsync();
        await marta.Button("Submissions").ClickAsync();
        await Expect(marta["grade"]).ToContainTextAsync("1/3");
        await marta["grade"].GetByRole(AriaRole.Button).ClickAsync();
        await Expect(marta["submission-source"]).ToContainTextAsync("WRINT #42");
        await marta.AssertAccessibleAsync();
        await marta.Button("Close").ClickAsync();

        var grades = (await Download(marta, marta["grades"])).ReplaceLineEndings("\n").Replace("\"", "");
        Assert.Matches(
            @"^\uFEFFName,Passed,Total,Small,secret name,Preset,Submissions,.*\n'=Begoña,1,3,1,0,0,1,\d{4}-\d\d-\d\d [\d:]{8},\n$",
            grades);
        Assert.Empty(marta.Errors.Concat(ana.Errors));
    }

    [Fact]
    public async Task ATutorSeesTheFailingCaseThroughALinkThatShowsTheExercise()
    {
        await using var marta = await browsers.InstructorAsync();
        await using var ana = await browsers.StudentAsync(await marta.CreateClassAsync("Lab"), "Ana");
        await using var tutor = await browsers.PersonAsync();
        await marta.Link("Exercises").ClickAsync();
        await Import(marta, Doubling.Text);
        await marta.Button("Open for the class").ClickAsync();
        await ana.OpenProgramAsync("guess.ens", Doubling.Guess);
        await ana["check"].ClickAsync();

        await ana.Button("Share").ClickAsync();
        await ana.Page.GetByLabel("Show my exercise too").CheckAsync();
        await ana.Button("Create link").ClickAsync();
        await tutor.Page.GotoAsync(await ana.Page.GetByLabel("Share link").InputValueAsync());
        await tutor.Page.GetByLabel("Your name").FillAsync("Tutor");
        await tutor.Button("Join").ClickAsync();

        await Expect(tutor["case"]).ToHaveCountAsync(2);
        await Expect(tutor["actual"].Last).ToBeVisibleAsync();
        await tutor.AssertAccessibleAsync(".wb-side");
        await ana.AssertAccessibleAsync("dialog[open]");
        Assert.Empty(ana.Errors.Concat(tutor.Errors));
    }

    [Fact]
    public async Task AnExportedExerciseIsImportedAgainAsAReplacementOnceItHasNoMistakes()
    {
        await using var marta = await OpenExercisesAsync("reg32");
        await marta["shipped-exercise"].First.GetByRole(AriaRole.Button).ClickAsync();

        var exported = await Download(marta, marta.Link("Export"));
        Assert.Equal(ExerciseFile.Write(Examples.ExercisesFor(MachineCatalogue.Find("reg32")!)[0]), exported);

        await Import(marta, "title: A\nmachine: ens2025\ncolour: red\n\nsteps: 5");
        await Expect(marta["import-report"].Locator("p")).ToContainTextAsync(["a.exercise, line 3:", "a.exercise, line 5:"]);
        await Import(marta, exported + "\ncase: One more\noutput: 1");
        await marta.Button("Replace").ClickAsync();
        await Expect(marta["exercise"]).ToContainTextAsync($"Cases: {ExerciseFile.Read(exported).Exercise!.Cases.Count + 1}");
        await marta.AssertAccessibleAsync();
        Assert.Empty(marta.Errors);
    }

    [Fact]
    public async Task LeavingTheFormAsksOnlyWhenSomethingWasChanged()
    {
        await using var marta = await OpenExercisesAsync();
        await Import(marta, Doubling.Text);

        await marta.Button("Edit").ClickAsync();
        await marta.Button("Check the solution").ClickAsync();
        await Expect(marta["form-status"]).ToHaveTextAsync("The solution passes 3 of 3");
        await marta.Button("Cancel").ClickAsync();
        await marta.Button("Edit").ClickAsync();
        await Field(marta, "Title").FillAsync("Another");
        await marta.Button("Cancel").ClickAsync();
        await marta.Button("Discard").ClickAsync();

        await Expect(marta["exercise"]).ToContainTextAsync("Double it");
        Assert.Empty(marta.Errors);
    }

    private async Task<Person> OpenExercisesAsync(string machine = "ens2025")
    {
        var instructor = await browsers.InstructorAsync();
        await instructor.CreateClassAsync("Lab", machine);
        await instructor.Link("Exercises").ClickAsync();
        return instructor;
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
