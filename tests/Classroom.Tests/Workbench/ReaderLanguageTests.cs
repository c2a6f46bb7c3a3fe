using System.Globalization;
using System.Text.RegularExpressions;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;
using Ens.Machine;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed partial class ReaderLanguageTests(ClassroomApp app) : WorkbenchTest(app)
{
    [Theory]
    [InlineData("ens2025", "es", "<h2 id=\"the-stack\">La pila</h2>", false)]
    [InlineData("ens2025", "en", "<h2 id=\"the-stack\">The stack</h2>", false)]
    [InlineData("ens2025", "pt", "<h2 id=\"the-stack\">The stack</h2>", true)]
    [InlineData("sapiens", "pt", "<h2 id=\"devices\">Dispositivos</h2>", false)]
    [InlineData("sapiens", "es", "<h2 id=\"devices\">Devices</h2>", true)]
    public async Task AManualIsInTheReadersLanguageOrSaysThatItIsInEnglish(string machine, string language, string heading, bool hasNotice)
    {
        using var client = App.Client();
        client.DefaultRequestHeaders.Add("Cookie", $"ens-language={Uri.EscapeDataString($"c={language}|uic={language}")}");

        var page = await client.GetStringAsync($"/manual/{machine}");

        Assert.Contains(heading, page, StringComparison.Ordinal);
        Assert.Equal(hasNotice, page.Contains("<p class=\"notice\">", StringComparison.Ordinal));
    }

    [Fact]
    public void EveryLinkOfATranslatedManualLeadsToASection() => Assert.All(MachineCatalogue.All, machine =>
    {
        foreach (Match link in SectionLink().Matches(Manual.Of(machine, machine.CourseLanguage).Html))
        {
            var target = Manual.Of(MachineCatalogue.Find(link.Groups[1].Value)!, machine.CourseLanguage);
            Assert.Contains($"id=\"{link.Groups[2]}\"", target.Html, StringComparison.Ordinal);
        }
    });

    [Fact]
    public void AManualShowsNoMarkupAsText() =>
        Assert.All(MachineCatalogue.All, machine => Assert.DoesNotMatch("&lt;(!--|br)", Manual.Of(machine, "en").Html));

    [Fact]
    public async Task AnExampleOpensWithItsCommentsInTheReadersLanguage()
    {
        CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo("pt");
        await OpenAsync("", "sapiens");

        await Page.PressAsync("Olá, mundo");

        var view = await Student.Watch().Until(view => view.File.Name == "1-hello.asm");
        Assert.StartsWith("; Olá, mundo", view.Source.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task AReadyMadeExerciseIsOfferedInTheReadersLanguageAndCountsAsAddedInEither()
    {
        CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo("es");
        await using var lab = await TestClass.Create(App);
        await lab.Do(new ClassCommand.SaveExercise(ExerciseFile.Write(Examples.ExercisesFor(MachineCatalogue.Default)[0])));

        var page = await RenderInClassAsync<ShippedExercises>(lab.Instructor, lab.Id);

        await page.ShowsExactlyAsync("li strong", "Sumar hasta n", "El mayor de una tabla");
        await page.HasAsync("li:first-child .badge");
        await page.HasAsync("li:last-child button");
    }

    [GeneratedRegex("href=\"/manual/(\\w+)#([^\"]+)\"")]
    private static partial Regex SectionLink();
}
