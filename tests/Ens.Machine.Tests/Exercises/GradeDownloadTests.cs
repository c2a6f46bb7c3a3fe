using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Ens.Machine.Tests.Cli;

namespace Ens.Machine.Tests.Exercises;

/// <summary><c>ens grade</c> on zips and on downloads with several files for each student.</summary>
[Trait("Area", "Exercises")]
public sealed class GradeDownloadTests : IDisposable
{
    private const string Right = "ININT .R1\nADD .R1, .R1\nWRINT .A\nHALT";
    private const string Ana = "Ana Ibáñez_12_assignsubmission_file";
    private const string Luis = "Luis_13_assignsubmission_file/prog.ens";

    private readonly Shell _shell = new();
    private readonly string _exercise;

    public GradeDownloadTests() =>
        _exercise = _shell.Save("double.exercise", "title: Double\nmachine: ens2025\ncase: Two\ninput: 2\noutput: 4");

    [Theory]
    [InlineData("Ana Ibáñez|Luis", Ana + "/prog.ens", Luis)]
    [InlineData("Ana Ibáñez|Luis", Ana + "_/prog.ens", "__MACOSX/" + Ana + "_/._prog.ens", Luis)]
    [InlineData("Ana Ibáñez", Ana + "_prog.ens", Ana + "_informe.pdf", "._" + Ana + "_prog.ens")]
    [InlineData("Ana Ibáñez", Ana + "/prog.ens", "Ana Ibáñez_12_assignsubmission_onlinetext/onlinetext.html")]
    [InlineData("Ana Ibáñez", "Ana Iba\u0301n\u0303ez_12_assignsubmission_file/prog.ens", Ana + "/informe.pdf")]
    [InlineData("Ana Ibáñez|Ana Ibáñez", Ana + "/prog.ens", "Ana Ibáñez_99_assignsubmission_file/prog.ens")]
    [InlineData("Ana Ibáñez|Luis", "lab/" + Ana + "/prog.ens", "lab/" + Luis, "lab/notas.csv")]
    [InlineData("Ana Ibáñez|Luis", "A/" + Ana + "/prog.ens", "B/" + Luis)]
    [InlineData("Ana Ibáñez|Luis", Ana + "\\prog.ens", "../../" + Luis)]
    [InlineData("Ana Ibáñez|Luis", "download.zip>" + Ana + "/prog.ens", "download.zip>" + Luis)]
    [InlineData("ana.ruiz|luis", "ana.ruiz/src/prog.ens", "luis.zip>prog.ens", "LEEME.txt")]
    [InlineData("ana|luis", "lab/ana/prog.ens", "lab/luis/prog.ens")]
    [InlineData("ana", "ana/prog.ens", "ana/docs/informe.pdf")]
    [InlineData("ana|luis", "ana.ens", "ana.pdf", "luis.ens.txt")]
    public void EachStudentIsOneRowUnderTheirName(string students, params string[] files)
    {
        var rows = Grade(Zip(files), "--by-student");

        Assert.Equal(students.Split('|'), rows.Select(row => (string?)row!["student"]));
        Assert.All(rows, row => Assert.Equal(1, (int)row!["passed"]!));
    }

    [Theory]
    [InlineData("prog.ENS", "LEEME.txt", "a.txt", "informe.pdf", "prog.ENS")]
    [InlineData("wrong.ens", "wrong.ens", "x.ens")]
    [InlineData("broken.ens", "a.txt", "broken.ens")]
    [InlineData("prog.ens.txt", "LEEME.txt", "a.img", "a.txt", "empty.ens", "prog.ens.txt", "prog.ens~")]
    [InlineData("prog.img", "LEEME", "comments.txt", "prog.bak", "prog.img")]
    [InlineData("broken.ens.txt", "LEEME.txt", "broken.ens.txt")]
    [InlineData("prog.ens", "prog (1).ens", "prog - copia.ens", "prog.ens", "a/a.ens")]
    [InlineData("p1/prog.ens", "a.txt", "p.zip>more.zip>p1/prog.ens", "p.zip>__MACOSX/._a.ens")]
    [InlineData("onlinetext.html", "informe.pdf", "onlinetext.html")]
    public void TheProgramIsChosenByItsKindAndNeverByItsScore(string taken, params string[] files)
    {
        var row = Assert.Single(Grade(Zip([.. files.Select(file => $"{Ana}/{file}")]), "--by-student"))!;

        Assert.EndsWith($"/{taken}", (string?)row["file"], StringComparison.Ordinal);
        Assert.Null(row["error"]);
    }

    [Theory]
    [InlineData("no file", "/")]
    [InlineData("no file", "_.DS_Store")]
    [InlineData("PDF", "/informe.pdf")]
    [InlineData("backup", "_prog.ens~")]
    [InlineData("backup", "/prog.ens.bak")]
    [InlineData("empty", "/empty.ens")]
    [InlineData("does not assemble", "/LEEME.txt")]
    [InlineData("not a zip", "/informe.zip")]
    [InlineData("too large", "/huge.ens")]
    [InlineData("levels deep", "/1.zip>2.zip>3.zip>4.zip>prog.ens")]
    [InlineData("--only", "/prog.txt", "--only", "*.ens")]
    public void AStudentWithNoProgramGetsZeroAndTheReason(string reason, string file, params string[] options)
    {
        var rows = Grade(Zip(Ana + file, Luis), ["--by-student", .. options]);

        Assert.Equal([0, 1], rows.Select(row => (int)row!["passed"]!));
        Assert.Contains(reason, (string?)rows[0]!["error"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(850, "Ángel João Núñez")]
    [InlineData(437, "José Muñoz")]
    [InlineData(1252, "José")]
    [InlineData(1252, "Ángel João Núñez")]
    [InlineData(65001, "Łukasz Ångström")]
    public void NamesAreReadInTheCodePageThatTheyWereWrittenIn(int codePage, string name)
    {
        // As Latin-1, each character is written as the byte that it stands for, without the UTF-8 mark.
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        var zip = Zip([$"{Encoding.Latin1.GetString(encoding.GetBytes(name))}_1_assignsubmission_file/prog.ens"], Encoding.Latin1);

        Assert.Equal(name, (string?)Grade(zip, "--by-student")[0]!["student"]);
    }

    [Theory]
    [InlineData("password", 8, 0x01)]
    [InlineData("damaged", 16, 0xFF)]
    [InlineData("too large", 27, 0x70)]
    public void AStudentsUnusableZipFailsOnlyTheirRow(string reason, int offsetInDirectory, byte bits)
    {
        var zip = Zip(Ana + "/p.zip>prog.ens", Luis);
        zip[FirstInDirectory(zip) + offsetInDirectory] ^= bits;

        var rows = Grade(zip, "--by-student");

        Assert.Equal([0, 1], rows.Select(row => (int)row!["passed"]!));
        Assert.Contains(reason, (string?)rows[0]!["error"], StringComparison.Ordinal);
    }

    [Fact]
    public void ADownloadThatWasCutShortIsABadArgument()
    {
        var outcome = _shell.Ens("grade", _exercise, _shell.Save("cut.zip", Zip(Luis)[..40]), "--by-student");

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("incomplete", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AnExtractedDownloadGivesTheSameRows()
    {
        using var zip = new MemoryStream(Zip(Ana + "_/p.zip>prog.ens", "Eva_14_assignsubmission_file/", Luis));
        ZipFile.ExtractToDirectory(zip, _shell.PathOf("lab"));

        var lines = _shell.Ens("grade", _exercise, _shell.PathOf("lab"), "--by-student").Output.Split('\n');

        Assert.Equal(
            [
                "Student     File      Passed  Cases  Note",
                "Ana Ibáñez  prog.ens  1/1     +",
                "Eva                   0/1     -      No program: no file was handed in.",
                "Luis        prog.ens  1/1     +",
            ],
            lines[..4]);
    }

    [Fact]
    public void WithoutStudentsEachFileInAZipIsARow()
    {
        var rows = Grade(Zip("a.ens", "b.zip>c.ens", "b.zip>LEEME.txt", "informe.pdf"), "--only", "*.ens");

        Assert.Equal(["a.ens", "b.zip/c.ens"], rows.Select(row => ((string)row!["file"]!).Split("all.zip/")[1]));
        Assert.All(rows, row => Assert.False(row!.AsObject().ContainsKey("student")));
    }

    public void Dispose() => _shell.Dispose();

    /// <summary>The last record of a zip ends with where its directory starts, and then the length of an empty comment.</summary>
    private static int FirstInDirectory(byte[] zip) => BitConverter.ToInt32(zip, zip.Length - 6);

    /// <summary>A file's name says what it holds, and a right program is the default.</summary>
    private static byte[] Contents(string path) => path.Split('/', '_')[^1] switch
    {
        "" or "empty.ens" => [],
        "huge.ens" => new byte[5_000_000],
        "wrong.ens" => "WRINT #5\nHALT"u8.ToArray(),
        "comments.txt" => "; Ana, group 2\n"u8.ToArray(),
        "onlinetext.html" => "<html><p>ININT&nbsp;.R1<br>ADD .R1, .R1</p>\n<p><b>WRINT</b> .A<br />HALT</p></html>"u8.ToArray(),
        "LEEME" or "LEEME.txt" or "broken.ens" or "broken.ens.txt" => "Hola, esta es mi práctica.."u8.ToArray(),
        [.., '.', 'p', 'd', 'f'] or "informe.zip" => "%PDF-1.7"u8.ToArray(),
        [.., '.', 'i', 'm', 'g'] => MachineCatalogue.Default.Image!.Write(MachineCatalogue.Default.Assemble(Right).Program!),
        _ => Encoding.UTF8.GetBytes(Right),
    };

    private static byte[] Zip(params string[] files) => Zip(files, names: null);

    /// <summary><c>a.zip>b.ens</c> is a file inside a zip inside the zip.</summary>
    private static byte[] Zip(string[] files, Encoding? names)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true, names))
        {
            foreach (var file in files.Select(file => file.Split('>', 2)).GroupBy(parts => parts[0]))
            {
                using var entry = zip.CreateEntry(file.Key).Open();
                entry.Write(file.First() is [_] ? Contents(file.Key) : Zip([.. file.Select(parts => parts[1])]));
            }
        }

        return bytes.ToArray();
    }

    private JsonArray Grade(byte[] zip, params string[] options) =>
        _shell.Ens(["grade", _exercise, _shell.Save("all.zip", zip), "--json", .. options]).Json()["results"]!.AsArray();
}
