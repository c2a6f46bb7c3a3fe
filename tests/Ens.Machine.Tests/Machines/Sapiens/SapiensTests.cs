using System.Text;

namespace Ens.Machine.Tests.Machines.Sapiens;

[Trait("Area", "Machines")]
public sealed class SapiensTests
{
    private static readonly MachineDefinition _machine = MachineCatalogue.Find("sapiens")!;

    [Fact]
    public void PollingIdlesUntilEnterIsPressed()
    {
        var cpu = LiveMachine.Start("sapiens", "w: IN 1\nOR #0\nJZ w\nIN 0\nOUT 0\nHLT");
        cpu.UseDevice(DeviceKind.Switches, DeviceAction.Set, 42);
        Assert.Equal(StopReason.Idle, cpu.RunOn());

        cpu.UseDevice(DeviceKind.Switches, DeviceAction.Press, 0);

        Assert.Equal(StopReason.Halted, cpu.RunOn());
        Assert.Equal([42], cpu.ReadDevice(DeviceKind.HexDisplay));
        Assert.Equal([42, 0], cpu.ReadDevice(DeviceKind.Switches));
        Assert.Equal("", cpu.Output.ToString());
    }

    [Fact]
    public void BannerShowsItsLastSixteenCharacters()
    {
        var cpu = LiveMachine.Start("sapiens", "w: IN 2\nOUT 2\nJMP w");
        foreach (var key in "0123456789*#0123456")
        {
            cpu.UseDevice(DeviceKind.Keypad, DeviceAction.Key, key);
            cpu.RunOn(3);
        }

        Assert.Equal("3456789*#0123456", string.Concat(cpu.ReadDevice(DeviceKind.Banner).Select(code => (char)code)));
    }

    [Fact]
    public void WaitsAndTonesAskThePageToSleep()
    {
        var cpu = LiveMachine.Start("sapiens", "LDA #5\nTRAP p\nLDA #6\nTRAP p\nHLT\np: DW 440, 250");

        Assert.Equal((StopReason.Idle, 440), (cpu.RunOn(), cpu.IdleMilliseconds));
        Assert.Equal((StopReason.Idle, 250), (cpu.RunOn(), cpu.IdleMilliseconds));
        Assert.Equal([1, 440, 250], cpu.ReadDevice(DeviceKind.Tone));
    }

    [Fact]
    public void StackViewStartsWhereTheProgramPutItsStack()
    {
        var cpu = LiveMachine.Start("sapiens", "LDS #800h\nLDA #7\nPUSH\nJSR f\nf: HLT");

        cpu.RunOn();

        StackEntry[] expected = [new(0x7FD, 9), new(0x7FE, 0), new(0x7FF, 7)];
        Assert.Equal(expected, Enumerable.Range(0, cpu.StackDepth).Select(cpu.PeekStack));
    }

    [Fact]
    public void StepsAreExplainedWithTheirValues()
    {
        var cpu = LiveMachine.Start("sapiens", "LDA #200\nADD 100h\nJNC 0\nSTA 100h\nLDA #31\nTRAP 100h\nHLT\nORG 100h\nDB 100, 5");

        Assert.Equal(
            [
                "AC = 200",
                "AC = AC (200) + [0100h] (100) = 44",
                "C = 1, so it does not jump",
                "[0100h] = AC (44)",
                "AC = 31",
                "[0102h] = 44 / 5 = 8, remainder 4",
                "The program ends",
            ],
            cpu.ExplainEveryStep());
    }

    [Theory]
    [InlineData("  STA #1", 3, 6, "wrong-operands")]
    [InlineData("LDA #F3h", 6, 3, "sapiens.hex-needs-zero")]
    [InlineData("n: 12", 4, 2, "sapiens.value-without-directive")]
    [InlineData("loop LDA #1", 1, 4, "sapiens.label-needs-colon")]
    [InlineData("DB 1, 400 ; too big", 7, 3, "out-of-range")]
    [InlineData("top: JMP tpo+1", 10, 3, "undefined-label-suggestion")]
    public void ErrorsPointAtTheMistake(string source, int column, int length, string code)
    {
        var error = Assert.Single(_machine.Assemble(source).Diagnostics);

        Assert.Equal((column, length, code), (error.Column, error.Length, error.Message.Code));
    }

    [Fact]
    public void ImageRunsFromZeroToTheLastByteThatIsSet()
    {
        var file = _machine.Image!.Write(_machine.Assemble("ORG 7\nLDA #0ABh\nDB 0").Program!);

        Assert.Equal("0000000000000022\r\nAB\r\n", Encoding.ASCII.GetString(file));
        Assert.Equal([0, 0, 0, 0, 0, 0, 0, 0x22, 0xAB], _machine.Image.Read(file).Segments[0].Cells);
    }

    [Theory]
    [InlineData("22\nzz", 1, "sapiens.image-not-hex")]
    [InlineData("220", 1, "sapiens.image-truncated")]
    [InlineData("00", 65537, "sapiens.image-too-large")]
    public void BadImagesAreRefused(string text, int times, string code)
    {
        var file = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat(text, times)));

        Assert.Equal(code, Assert.Throws<BadInputException>(() => _machine.Image!.Read(file)).Reason.Code);
    }
}
