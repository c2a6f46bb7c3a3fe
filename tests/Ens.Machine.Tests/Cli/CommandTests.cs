using System.Text.Json.Nodes;
using Ens.Cli;

namespace Ens.Machine.Tests.Cli;

[Trait("Area", "Cli")]
public sealed class CommandTests : IDisposable
{
    private const string Echo = "mov cx,1\nmov ax,1\nsys 1\nsys 2\n";

    private readonly Shell _shell = new();

    public static TheoryData<string> MachinesWithImages => [.. MachineCatalogue.All.Where(m => m.Image is not null).Select(m => m.Id)];

    [Theory]
    [InlineData(Echo, "7\n", 0, "[0000]: [0000]: 7\n", "")]
    [InlineData("not ax\n  mvo ax,1\n", "", 1, "", "p.asm:2:3: error: Unknown instruction 'mvo'. Did you mean MOV?\n")]
    [InlineData("\ndiv ax,0\n", "", 3, "", "p.asm:2:1: error: Division by zero (at address 0).\n")]
    [InlineData(
        "a: add ax, 1\nadd bx, 1\njmp a\n",
        "",
        4,
        "",
        "p.asm:1:1: error: The program was still running after 9 steps; --max-steps raises the limit (at address 0).\n")]
    [InlineData(Echo, "", 5, "[0000]: ", "p.asm:3:1: error: The program wants more input, and there is none left (at address 2).\n")]
    public void RunKeepsTheProgramsOutputApartFromItsEnding(string source, string input, int exitCode, string output, string error)
    {
        var outcome = _shell.Type(input, "run", "-m", "mv2021", "--max-steps", "9", _shell.Save("p.asm", source));

        Assert.Equal(new(exitCode, output, error == "" ? "" : _shell.PathOf(error)), outcome);
    }

    [Theory]
    [InlineData("frobnicate", "ens --help")]
    [InlineData("run", "ens run --help")]
    [InlineData("run FILE --bogus", "--bogus")]
    [InlineData("run FILE --machine z80", "Choose one of: ens2025")]
    [InlineData("run FILE --max-steps -1", "--max-steps cannot be '-1'")]
    [InlineData("run FILE --dump 5", "START:COUNT")]
    [InlineData("run FILE --json --dump 0xFFFF:2", "last address is 65535")]
    [InlineData("run FILE --stack sideways", "Choose one of")]
    [InlineData("run FILE -m mv2021 --stack up", "not a setting of the machine mv2021")]
    [InlineData("run FILE --max-source-lines 1", "limit of 1 lines")]
    [InlineData("run FILE.missing", "no such file")]
    [InlineData("run .", "is a folder")]
    [InlineData("asm FILE -o FILE", "would overwrite")]
    [InlineData("asm FILE -o FILE/below", "cannot be written")]
    public void AUsageErrorNamesItsCauseAndPrintsNoResult(string line, string cause)
    {
        var file = _shell.Save("p.ens", "MOVE #1, .R1\nHALT\n");

        var outcome = _shell.Ens([.. line.Split(' ').Select(word => word.Replace("FILE", file, StringComparison.Ordinal))]);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("stop")]
    [InlineData("mvo")]
    public void JsonHasTheSameKeysWhateverTheStatus(string source) => Assert.Equal(
        ["machine", "status", "fault", "cause", "output", "steps", "registers", "flags", "memory", "diagnostics", "notices"],
        _shell.Ens("run", "-m", "mv2021", "--json", _shell.Save("p.asm", source)).Json().AsObject().Select(member => member.Key));

    [Fact]
    public void JsonCarriesAnyText()
    {
        var text = string.Concat(Enumerable.Range(0, 0x2100).Select(code => (char)code)) + "😀";
        using var written = new StringWriter();

        JsonObjectWriter.Write(written, json => json.Text("text", text));

        Assert.Equal(text, (string?)JsonNode.Parse(written.ToString())!["text"]);
    }

    [Fact]
    public void JsonStopsAtTheOutputLimitAndMergesDumps()
    {
        var file = _shell.Save("p.asm", "mov cx,9\na: sys 2\njmp a");

        var result = _shell.Ens("run", "--json", "--max-output", "4", "--dump", "9:1", "--dump", "9:2", "--dump", "9:2", file).Json();

        Assert.Equal(("output-limit", "[000"), ((string?)result["fault"], (string?)result["output"]));
        Assert.Equal("""{"9":[0,0]}""", result["memory"]!.ToJsonString());
    }

    [Fact]
    public void TheSeedDecidesTheRandomNumbers()
    {
        var file = _shell.Save("p.asm", "rnd 30000");
        string Run(string seed) => _shell.Ens("run", "-m", "mv2021", "--json", "--seed", seed, file).Output;

        Assert.Equal(Run("1"), Run("1"));
        Assert.NotEqual(Run("1"), Run("2"));
    }

    [Theory]
    [MemberData(nameof(MachinesWithImages))]
    public void AnImageRunsAsItsSourceDoesUnderAnyName(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        var source = _shell.Save($"p{machine.SourceExtension}", Examples.For(machine)[0].Source);
        var image = Path.ChangeExtension(source, machine.Image!.Extension);
        string Run(params string[] arguments) => (string)_shell.Ens(["run", "--json", .. arguments]).Json()["output"]!;

        Assert.Equal(0, _shell.Ens("asm", "-m", id, source).ExitCode);
        File.Copy(image, _shell.PathOf("bare"));

        Assert.Equal(Run("-m", id, source), Run("-m", id, image));
        Assert.Equal(Run("-m", id, source), Run("-m", id, _shell.PathOf("bare")));
        Assert.Equal(machine.DialectOf ?? id, (string?)_shell.Ens("run", "--json", image).Json()["machine"]);
        Assert.Contains("image file of the machine", _shell.Ens("run", "-m", "reg32", image).Error, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(MachinesWithImages))]
    public void ATruncatedImageIsRefused(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        var whole = machine.Image!.Write(machine.Assemble(Examples.For(machine)[0].Source).Program!);

        var outcome = _shell.Ens("run", "-m", id, _shell.Save($"cut{machine.Image.Extension}", whole[..7]));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
    }

    [Fact]
    public void AnUnclearMachineListsTheCandidates()
    {
        var outcome = _shell.Ens("run", _shell.Save("p.ens", "NOP\n"));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("Choose one of: ens2025, sapiens", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(0, "-m", "mv2021")]
    public void AnEmptyFileIsPointedOut(int exitCode, params string[] options)
    {
        var outcome = _shell.Ens(["run", .. options, _shell.Save("p.asm", " \n")]);

        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.EndsWith("The file is empty.\n", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ControlCharactersInTheSourceNeverReachTheTerminal() => Assert.Contains(
        "'␛[2J' was not expected",
        _shell.Ens("run", "-m", "mv2021", _shell.Save("p.asm", "\e[2J")).Error,
        StringComparison.Ordinal);

    [Fact]
    public void AProgramOnTheWrongMachineEndsWithAHint() => Assert.EndsWith(
        "note: This looks like a program for Máquina Virtual 2021 (mv2021).\n",
        _shell.Ens("run", "-m", "ens2025", _shell.Save("p.asm", Echo)).Error,
        StringComparison.Ordinal);

    [Fact]
    public void DisassemblyShowsAddressesCellsAndText()
    {
        var file = _shell.Save("p.asm", "a: add [10], -1\njnz a\n");

        var inDecimal = _shell.Ens("disasm", "-m", "mv2021", file).Output;
        var inHex = _shell.Ens("disasm", "-m", "mv2021", "--hex", file).Output;

        Assert.Equal("00000  1800AFFF        ADD [10], -1\n00001  F5000000        JNZ 0\n", inDecimal);
        Assert.StartsWith("0000  1800AFFF        ADD [%A], %FFF\n", inHex, StringComparison.Ordinal);
    }

    [Fact]
    public void EveryMachineIsListedAndEverySettingIsAnOption()
    {
        var (list, help) = (_shell.Ens("machines").Output.Split('\n'), _shell.Ens("run", "--help").Output);

        Assert.All(MachineCatalogue.All, machine =>
        {
            Assert.Contains(list, line => line.StartsWith(machine.Id, StringComparison.Ordinal));
            Assert.All(machine.Settings, setting => Assert.Contains($"--{setting.Name} <", help, StringComparison.Ordinal));
        });
    }

    [Theory]
    [InlineData("es-AR", "Ejecuta un programa")]
    [InlineData("pt-BR", "Executa um programa")]
    [InlineData("tr-TR", "Run a program")]
    public void HelpIsInTheUsersLanguage(string language, string text)
    {
        using var shell = new Shell { Language = language };

        Assert.Contains(text, shell.Ens("run", "--help").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void VersionIsThreeNumbers() => Assert.Matches(@"^\d+\.\d+\.\d+\n$", _shell.Ens("--version").Output);

    public void Dispose() => _shell.Dispose();
}
