using System.IO.Compression;
using System.Text;
using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using Classroom.Tests.Sheets;
using Classroom.Web;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Tests.Marking;

[Trait("Area", "Exercises")]
[Collection(typeof(WithClockedServer))]
public sealed class MarkDownloadTests(ClockedServer server)
{
    private const string Header = "Name,ID number,Email address,Group,Double it,Essay,Week 1";

    private readonly DateTimeOffset _due = server.Now.AddDays(7);
    private string _token = "";

    [Theory]
    [InlineData(',', "Ana,007,ana@u.example,A,3.33,2.5,5.83")]
    [InlineData(';', "Ana;007;ana@u.example;A;3,33;2,5;5,83")]
    public async Task TheFileHasUnreleasedMarksInTheSheetsOrderWithTheSeparatorsDecimals(char separator, string row)
    {
        await using var sheet = await Create();
        await sheet.Lab.Do(new SetStudentDetails(sheet.Ana.Id, "007", "ana@u.example", "A"));
        await sheet.Submit(Doubling.Guess);
        await sheet.Do(new SessionCommand.SetMark(sheet.Id, sheet.ByHand, 2.5m));

        Assert.Equal([Header.Replace(',', separator), row], await Csv(sheet, separator));
    }

    [Fact]
    public async Task AStudentWithNoWorkHasBlanksANameStaysTextAndARemovedStudentHasNoRow()
    {
        await using var sheet = await Create();
        await sheet.Lab.Join("=1+1");
        await sheet.Lab.Do(new RemoveStudent(sheet.Ana.Id));

        Assert.Equal([Header, "'=1+1,,,,,,"], (await Csv(sheet)).Select(line => line.Replace("\"", "")));
    }

    [Fact]
    public async Task EveryExerciseHasAColumnAndNoTwoHeadersAreEqual()
    {
        await using var sheet = await Create();
        await sheet.Lab.Do(new SaveSheet("Essay", [sheet.Doubled]));
        await sheet.Lab.Open(Doubling.Text.Replace("Double it", "In class"));
        await sheet.Ana.Check(Doubling.Right);

        Assert.Equal(
            ["Name,ID number,Email address,Group,Double it,Essay,Double it (Essay),In class,Week 1,Essay (2)", "Ana,,,,,,,3,,"],
            await Csv(sheet));
    }

    [Fact]
    public async Task AStudentWhoCannotBeReadGetsANoteAndNoMarks()
    {
        await using var sheet = await Create();
        await sheet.Submit(Doubling.Right);
        await StoredRows.Damage(server.App, "submissions", sheet.Ana.Id);
        await sheet.Ana.Sleep();

        Assert.Equal([$"{Header},Note", "Ana,,,,,,,Could not be read just now"], await Csv(sheet));
    }

    [Fact]
    public async Task TheZipHasTheSubmissionThatCountsAndAnyLateOne()
    {
        await using var sheet = await Create();
        await sheet.Lab.Join("../Luis");
        await sheet.Submit(Doubling.Guess);
        await sheet.Submit("HALT");
        server.MoveTo(_due);
        await sheet.Submit(Doubling.Right);

        using var zip = new ZipArchive(new MemoryStream(await Get(MarkLinks.Zip(sheet.Lab.Id, sheet.Id))));

        Assert.Equal(
            [("Ana/", ""), ("Ana/Double it.ens", Doubling.Guess), ("Ana/Double it (late).ens", Doubling.Right), ("_Luis/", "")],
            zip.Entries.Select(entry => (entry.FullName, new StreamReader(entry.Open()).ReadToEnd())));
    }

    private async Task<MarkedSheet> Create()
    {
        var marta = await server.App.CreateInstructorAsync();
        _token = marta.Token;
        return await MarkedSheet.Create(server.App, _due, Actor.Staff(marta.Id, marta.Name));
    }

    private async Task<byte[]> Get(string address)
    {
        using var client = server.App.Client(_token);
        client.DefaultRequestHeaders.AcceptLanguage.ParseAdd("en");
        return await client.GetByteArrayAsync(address);
    }

    private async Task<string[]> Csv(MarkedSheet sheet, char separator = ',')
    {
        var text = Encoding.UTF8.GetString(await Get(MarkLinks.Csv(sheet.Lab.Id, separator)));
        Assert.Equal('\uFEFF', text[0]);
        return text[1..].ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
    }
}
