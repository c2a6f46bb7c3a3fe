using System.Text.RegularExpressions;

namespace Ens.Machine.Tests.Texts;

/// <summary>Keeps each machine's examples, exercises and manual the same in English and in its course's language.</summary>
[Trait("Area", "Texts")]
public sealed partial class CourseLanguageTests
{
    public static TheoryData<string> Machines =>
        [.. MachineCatalogue.All.Where(machine => machine.CourseLanguage != "en").Select(machine => machine.Id)];

    [Theory]
    [MemberData(nameof(Machines))]
    public void ATranslatedExampleHasTheSameCodeOnTheSameLines(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        var english = Examples.For(machine);
        var translated = Examples.InLanguage(machine, machine.CourseLanguage);

        Assert.Equal(english.Select(example => example.Name), translated.Select(example => example.Name));
        Assert.All(english.Zip(translated), pair =>
        {
            Assert.Equal(WithoutComments(machine, pair.First.Source), WithoutComments(machine, pair.Second.Source));
            Assert.NotEqual(pair.First.Title, pair.Second.Title);
            Assert.Equal(machine.Assemble(pair.First.Source).Diagnostics.Count, machine.Assemble(pair.Second.Source).Diagnostics.Count);
        });
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void ATranslatedExerciseHasTheSameCodeAndCases(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        var english = Examples.ExercisesFor(machine);
        var translated = Examples.ExercisesInLanguage(machine, machine.CourseLanguage);

        Assert.Equal(english.Select(WithoutProse), translated.Select(WithoutProse));
        Assert.All(english.Zip(translated), pair => Assert.NotEqual(pair.First.Statement, pair.Second.Statement));

        string WithoutProse(Exercise exercise) => ExerciseFile.Write(exercise with
        {
            Title = "Title",
            Statement = string.Join(' ', CodeSpan().Matches(exercise.Statement)),
            Starter = WithoutComments(machine, exercise.Starter),
            Solution = WithoutComments(machine, exercise.Solution!),
            Cases = [.. exercise.Cases.Select(@case => @case with { Name = "Case" })],
        });
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void ATranslatedManualHasTheSameSectionsTablesListsAndListings(string id)
    {
        var machine = MachineCatalogue.Find(id)!;

        Assert.Equal(Outline(machine, "en"), Outline(machine, machine.CourseLanguage));
    }

    [Theory]
    [InlineData("sapiens", "es", "Hello, world")]
    [InlineData("sapiens", "pt", "Olá, mundo")]
    [InlineData("ens2025", "es", "Hola, mundo")]
    [InlineData("ens2025", "pt", "Hello, world")]
    [InlineData("ens2025", "exercises", "Hello, world")]
    public void AReaderOfAnotherLanguageGetsEnglish(string id, string language, string title) =>
        Assert.Equal(title, Examples.InLanguage(MachineCatalogue.Find(id)!, language)[0].Title);

    /// <summary>The source with the text of each comment removed. The marker stays, so a missing comment is a difference.</summary>
    private static string WithoutComments(MachineDefinition machine, string source)
    {
        var marker = Regex.Escape(machine.Syntax.CommentMarkers[0]);
        return Regex.Replace(source, $"(\"[^\"\n]*\"|'.')|({marker}).*", "$1$2");
    }

    /// <summary>Each heading's level, each table row's number of cells, each list item, and the code of each listing.</summary>
    private static string Outline(MachineDefinition machine, string language)
    {
        List<string> outline = [];
        var isListing = false;
        foreach (var line in File.ReadLines(ManualTests.PathOf(machine.Id, language)))
        {
            if (line.StartsWith("```", StringComparison.Ordinal))
            {
                isListing = !isListing;
            }
            else if (isListing)
            {
                outline.Add(WithoutComments(machine, line).Split(" # ")[0]);
            }
            else if (line.StartsWith('|'))
            {
                outline.Add($"row of {CellBorder().Count(line) - 1}");
            }
            else if (HeadingOrItem().Match(line) is { Success: true } start)
            {
                outline.Add(start.Value);
            }
        }

        return string.Join('\n', outline);
    }

    [GeneratedRegex("`[^`]+`")]
    private static partial Regex CodeSpan();

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex CellBorder();

    [GeneratedRegex("^(#+|-) ")]
    private static partial Regex HeadingOrItem();
}
