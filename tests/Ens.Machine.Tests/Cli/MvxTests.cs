namespace Ens.Machine.Tests.Cli;

[Trait("Area", "Cli")]
public sealed class MvxTests : IDisposable
{
    private const string Clear = "\e[2J\e[H";
    private const string Negate = "mov [1],-123\nsys %F\nmul [1],-1\nmov dx,1\nmov cx,1\nmov ax,%801\nsys 2\nstop\n";

    private readonly Shell _shell = new();

    [Fact]
    public void DialogueShowsThePanelAndTheCellsAtEachStop()
    {
        var outcome = Run("mov [1],-123\nsys %F\nadd bx,[1]\nstop\n", "5\nwhat\n4 5\np\n\n", "-b", "-d");

        Assert.Equal(
            new(0, """
                Código:
                >[0000]: 08 00 1F 85  1: MOV       [1], -123
                 [0001]: F0 00 00 0F  2: SYS        15
                 [0002]: 16 00 B0 01  3: ADD        BX, [1]
                 [0003]: FF 10 00 00  4: STOP
                Registros:
                DS =           4 |                  |                  |                  |
                                 | IP =           0 |                  |                  |
                CC =           0 | AC =           0 | AX =           0 | BX =           0 |
                CX =           0 | DX =           0 | EX =           0 | FX =           0 |
                Código:
                 [0000]: 08 00 1F 85  1: MOV       [1], -123
                 [0001]: F0 00 00 0F  2: SYS        15
                >[0002]: 16 00 B0 01  3: ADD        BX, [1]
                 [0003]: FF 10 00 00  4: STOP
                Registros:
                DS =           4 |                  |                  |                  |
                                 | IP =           2 |                  |                  |
                CC =           0 | AC =           0 | AX =           0 | BX =           0 |
                CX =           0 | DX =           0 | EX =           0 | FX =           0 |
                [0002] cmd: [0005]: FFFF FF85 -123
                [0002] cmd: [0002] cmd: [0004]: 0000 0000 0
                [0005]: FFFF FF85 -123
                [0002] cmd: Código:
                 [0000]: 08 00 1F 85  1: MOV       [1], -123
                 [0001]: F0 00 00 0F  2: SYS        15
                 [0002]: 16 00 B0 01  3: ADD        BX, [1]
                >[0003]: FF 10 00 00  4: STOP
                Registros:
                DS =           4 |                  |                  |                  |
                                 | IP =           3 |                  |                  |
                CC = -2147483648 | AC =           0 | AX =           0 | BX =        -123 |
                CX =           0 | DX =           0 | EX =           0 | FX =           0 |
                [0003] cmd:
                """ + " ", ""),
            outcome);
    }

    [Theory]
    [InlineData(Negate, "", "", "123\n")]
    [InlineData(Negate, "", "-c", $"{Clear}123\n")]
    [InlineData(Negate, "", "-b", "[0002] cmd: 123\n")]
    [InlineData(Negate, "p\n\n", "-c -b", $"{Clear}{Clear}[0002] cmd: {Clear}[0003] cmd: 123\n")]
    [InlineData(
        Negate,
        "4095 9999\n5 4\n-1\n1 2 3\n\n",
        "-b",
        "[0002] cmd: [4095]: 0000 0000 0\n[0002] cmd: [0002] cmd: [0002] cmd: [0002] cmd: 123\n")]
    [InlineData("mov ax,1\nsys 15", "", "-b", "[0002] cmd: ")]
    [InlineData("sys 15\nstop\nstop", "p\np\n", "-b", "[0001] cmd: ")]
    [InlineData("mov cx,1\nmov ax,1\nsys 15\nsys 1\nsys 2", "p\n7\n\n", "-b", "[0003] cmd: [0000]: [0004] cmd: [0000]: 7\n")]
    public void FlagsDecideWhatABreakpointDoes(string source, string typed, string flags, string screen) =>
        Assert.Equal(new(0, screen, ""), Run(source, typed, flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    [Theory]
    [InlineData(2, 0)]
    [InlineData(11, 7)]
    [InlineData(18, 10)]
    public void PanelShowsTenInstructionsAroundIpWithoutStopping(int breakpoint, int first)
    {
        var source = string.Join('\n', Enumerable.Range(0, 20).Select(address => address == breakpoint ? "sys 15" : "not ax"));

        var panel = Run(source, "", "-d").Output.Split("Código:\n")[2].Split("\nRegistros:")[0].Split('\n');

        var margins = Enumerable.Range(first, 10).Select(a => $"{(a == breakpoint + 1 ? '>' : ' ')}[{a:D4}]");
        Assert.Equal(margins, panel.Select(line => line[..7]));
    }

    [Fact]
    public void AFaultIsReportedWithItsAddress()
    {
        var outcome = Run("mov ax,1\ndiv ax,0", "");

        Assert.Equal(3, outcome.ExitCode);
        Assert.EndsWith("error: Division by zero (at address 1).\n", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void SourceIsNotRunAsABinary()
    {
        var outcome = _shell.Ens("mvx", _shell.Save("in.asm", "not ax\nstop\n"));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("Assemble it first", outcome.Error, StringComparison.Ordinal);
    }

    public void Dispose() => _shell.Dispose();

    private Outcome Run(string source, string typed, params string[] flags)
    {
        Assert.Equal(0, _shell.Ens("mvc", _shell.Save("in.asm", source), _shell.PathOf("out.bin"), "-o").ExitCode);
        return _shell.Type(typed, ["mvx", _shell.PathOf("out.bin"), .. flags]);
    }
}
