using Ens.Machine.Tests.Cli;
using Ens.Machine.Tests.Debugging;

namespace Ens.Machine.Tests.Machines.Sapiens;

[Trait("Area", "Workbench")]
public sealed class GraphicsTests
{
    private const int Base = 0x4000, Width = 128, Dot = Base + Width + 2;

    private static readonly string _fixture = Repository.PathOf("tests", "Ens.Machine.Tests", "Debugging", "Fixtures", "sapiens-graphics");

    /// <summary>The picture is the top left corner of the screen, with <c>/</c> between its rows. Nothing else may be drawn.</summary>
    [Theory]
    [InlineData(22, "2, 1, 9", "/..#")]
    [InlineData(22, "128, 0, 9", "")]
    [InlineData(23, "0, 0, 4, 2, 9", "#/.##/...##")]
    [InlineData(23, "1, 3, 0, 0, 9", "#/#/.#/.#")]
    [InlineData(24, "1, 0, 4, 3, 9, 0", ".####/.#..#/.####")]
    [InlineData(24, "0, 1, 2, 2, 9, 1", "/##/##")]
    [InlineData(24, "1, 1, 0, 5, 9, 0", "")]
    [InlineData(25, "2, 2, 2, 9, 0", ".###/#...#/#...#/#...#/.###")]
    [InlineData(25, "2, 2, 2, 9, 1", "..#/.###/#####/.###/..#")]
    [InlineData(25, "0, 0, 2, 9, 1", "###/##/#")]
    [InlineData(25, "1, 0, 0, 9, 0", ".#")]
    public void AServiceDrawsExactlyItsPixels(int service, string parameters, string picture)
    {
        var expected = picture.Split('/')
            .SelectMany((row, y) => row.Index().Where(at => at.Item == '#').Select(at => (y * Width) + at.Index));

        Assert.Equal(expected, Drawn(service, parameters));
    }

    [Theory]
    [InlineData(21, "9")]
    [InlineData(24, "0, 0, 255, 255, 9, 1")]
    [InlineData(25, "64, 32, 255, 9, 1")]
    public void AShapeLargerThanTheScreenStaysOnIt(int service, string parameters) =>
        Assert.Equal(Enumerable.Range(0, Width * 64), Drawn(service, parameters));

    [Fact]
    public void TheScreenRewinds()
    {
        var debugger = States.Debug(File.ReadAllText($"{_fixture}.asm"), machine: "sapiens");
        (int, int, uint) At(long step)
        {
            debugger.Do(Goal.Seek(step));
            var state = debugger.Capture();
            return (state.Devices[^1][0], state.Devices[^1][1], state.Read(Dot));
        }

        debugger.Do(Goal.Run(100));

        Assert.Equal([(1, Base, 0xE0u), (1, Base, 0u), (0, 0, 0u)], [At(4), At(3), At(1)]);
    }

    [Fact]
    public void ARunSavedBeforeTheScreenExistedStillDrawsNothing()
    {
        var fresh = States.Debug(File.ReadAllText($"{_fixture}.asm"), machine: "sapiens");
        Debugger Restore(byte[] saved) => Debugger.Restore(fresh.Machine, fresh.Program, new(), saved);
        var old = Restore(Restore(File.ReadAllBytes($"{_fixture}.v1.saved")).Save());

        old.Do(Goal.Seek(0));
        old.Do(Goal.Run(100));

        var end = old.Capture();
        Assert.Equal((22u, 0u, 0), (end.Registers[0], end.Read(Dot), end.Devices[^1][0]));
    }

    [Fact]
    public void TheEditionDecidesHowAShiftIsAssembledAndDisassembled()
    {
        using var shell = new Shell();
        shell.Ens("asm", "--edition", "web", shell.Save("p.asm", "SHL #3\nHLT\n"));

        Assert.Equal("7203FC\r\n", File.ReadAllText(shell.PathOf("p.hxf")));
        Assert.Contains("SHL #3", shell.Ens("disasm", "--edition", "web", shell.PathOf("p.hxf")).Output, StringComparison.Ordinal);
    }

    /// <summary>The cells that hold the colour 9 after the service, counted from the screen's base, in or around the screen.</summary>
    private static IEnumerable<int> Drawn(int service, string parameters)
    {
        var cpu = LiveMachine.Start("sapiens", $"LDA #20\nTRAP base\nLDA #{service}\nTRAP p\nHLT\nbase: DW {Base}\np: DB {parameters}");
        cpu.RunOn(4);
        return Enumerable.Range(-0x3000, 0xF000).Where(offset => cpu.Memory.Read(Base + offset) == 9);
    }
}
