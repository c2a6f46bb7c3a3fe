using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Classroom.Grains;
using Classroom.Tests.Grains;

namespace Classroom.Tests.Exercises;

[Trait("Area", "Exercises")]
public sealed class GradebookTests(ClassroomApp app)
{
    [Theory]
    [InlineData(
        "en",
        "",
        "Name,Double it (of 3),'@home (of 3),Total (of 6),Note|Begoña,3,1,4,|'=1+1,1,,1,Removed from the class|"
        + "\"Pérez, J; R\",,,,|")]
    [InlineData("es", "", "Nombre;Double it (de 3);'@home (de 3);Total (de 6);Observaciones|Begoña;3;1;4;|'=1+1;1;;1;")]
    [InlineData("es", "?separator=,", "Nombre,Double it (de 3),")]
    public async Task TheGradebookHasEachStudentsBestAndSuitsTheReadersExcel(string language, string query, string start)
    {
        var marta = await app.CreateInstructorAsync();
        await using var lab = await TestClass.Create(app, instructor: Actor.Staff(marta.Id, marta.Name));
        var (first, second) = (await lab.Join("Begoña"), await lab.Join("=1+1"));
        await lab.Join("Pérez, J; R");
        await lab.Open();
        await first.Check(Doubling.Right);
        await first.Check(Doubling.Guess);
        await second.Check(Doubling.Guess);
        await lab.Open(Doubling.Text.Replace("Double it", "@home"));
        await first.Check(Doubling.Guess);
        await lab.Do(new ClassCommand.RemoveStudent(second.Id));
        await lab.Do(new ClassCommand.Archive(true));
        using var client = app.Client(marta.Token);
        client.DefaultRequestHeaders.AcceptLanguage.Clear();
        client.DefaultRequestHeaders.AcceptLanguage.ParseAdd(language);
        var path = $"/api/v1/classrooms/{lab.Id}/grades.csv";

        var csv = Encoding.UTF8.GetString(await client.GetByteArrayAsync(path + query));

        // Quotes around a guarded cell are the writer's choice, and mean nothing to a spreadsheet.
        var plain = Regex.Replace(csv, "\"('[^\"]*)\"", "$1").ReplaceLineEndings("|");
        Assert.StartsWith('\uFEFF' + start, plain, StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.BadRequest, (await client.GetAsync(path + "?separator=x")).StatusCode);
    }
}
