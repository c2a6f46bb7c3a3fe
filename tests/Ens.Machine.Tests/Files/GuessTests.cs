using System.Text;
using Ens.Machine.Tests.Cli;

namespace Ens.Machine.Tests.Files;

[Trait("Area", "Workbench")]
public sealed class GuessTests : IDisposable
{
    private const string Calls = "CALL /f\nWRSTR /s\nHALT\nf: RET\ns: DATA \"7\"\n";

    private readonly Shell _shell = new();

    [Theory]
    [InlineData("ens2025")]
    [InlineData("ens2001")]
    public void AnImageThatOnlyOneDialectDecodesRunsOnItWithNoNotice(string id)
    {
        var result = _shell.Ens("run", "--json", Image(id, Calls)).Json();

        Assert.Equal((id, "7", "[]"), ((string?)result["machine"], (string?)result["output"], result["notices"]!.ToJsonString()));
    }

    [Fact]
    public void AnImageThatBothDialectsDecodeNamesTheGuess() =>
        Assert.Equal(["file.image-guessed"], Notices(Image("ens2001", "WRSTR /s\nHALT\ns: DATA \"7\"\n")));

    [Fact]
    public void AnImageOfTheOtherDialectIsPointedOut() =>
        Assert.Equal(["file.looks-like"], Notices("-m", "ens2025", Image("ens2001", Calls)));

    [Fact]
    public void TheOtherDialectIsTriedWithTheSameInput() => Assert.Equal(
        ["file.guessed", "file.dialect-halts"],
        Notices(_shell.Save("p.ens", "ININT .R1\nmore: DEC .R1\nBNZ /more\nHALT\n")));

    [Fact]
    public void AFaultThatBothDialectsShareNamesOnlyTheGuess() =>
        Assert.Equal(["file.guessed"], Notices(_shell.Save("p.ens", "DIV #1, #0\nHALT\n")));

    [Fact]
    public void AMachineThatWasChosenIsNotQuestioned() => Assert.Empty(Notices("-m", "ens2025", _shell.Save("p.ens", "ORG 20000\nHALT\n")));

    [Fact]
    public void AnImageThatPollsPlainMemoryIsToldOfTheKeyboardSetting()
    {
        var image = Image("vonneumann", ".CODIGO\nMOVH R0, 0B0h\nwait: MOV R1, [R0]\nOR R1, R1, R1\nBRZ wait\nFIN\n");

        Assert.Equal(["vonneumann.image-needs-keyboard"], Notices("--max-steps", "99", image));
        Assert.Empty(Notices("--max-steps", "99", "--keyboard", "0xB000", image));
    }

    [Theory]
    [InlineData("a.mv1", "MV-1\0\0\0\u0005", "2022 edition")]
    [InlineData("a.bin", "2-VM\u0005\0\0\0", "2022 edition")]
    [InlineData("a.vmx", "VMX24\u0001\0\u0002", "2024 edition")]
    [InlineData("a.vmi", "VMI25\u0001\0\u0010", "2025 edition")]
    [InlineData("a.mv", "MV21\0\0\u0004\0", "Part II")]
    [InlineData("a.sim", "\0\0\0\0\0\0\0\0", "SimCT")]
    [InlineData("a.asm", "; ADD\n# MOV\n// HALT\n", "no instructions")]
    public void AFileThatCannotRunIsNamedForWhatItIs(string name, string text, string said)
    {
        var outcome = _shell.Ens("run", _shell.Save(name, Encoding.Latin1.GetBytes(text)));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(said, outcome.Error, StringComparison.Ordinal);
    }

    public void Dispose() => _shell.Dispose();

    private string Image(string id, string source)
    {
        var machine = MachineCatalogue.Find(id)!;
        return _shell.Save($"p{machine.Image!.Extension}", machine.Image.Write(machine.Assemble(source).Program!));
    }

    private IEnumerable<string?> Notices(params string[] arguments) =>
        _shell.Type("9000\n", ["run", "--json", .. arguments]).Json()["notices"]!.AsArray().Select(notice => (string?)notice!["code"]);
}
