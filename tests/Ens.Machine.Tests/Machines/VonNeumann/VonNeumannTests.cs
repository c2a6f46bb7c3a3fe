using System.Text;

namespace Ens.Machine.Tests.Machines.VonNeumann;

[Trait("Area", "Machines")]
public sealed class VonNeumannTests
{
    // Both vectors lead to a handler that counts in R2; the keyboard's also notes the count in R3.
    private const string WaitsForInterrupts = """
        ORIGEN 0
        .DATOS
                VALOR 0, DIRECCION key, 0, DIRECCION press
        .CODIGO
                STI
                JMP -1
        key:    MOV R3, R2
        press:  INC R2
                IRET
        FIN
        """;

    private static readonly MachineDefinition _machine = MachineCatalogue.Find("vonneumann")!;

    [Fact]
    public void AnIdleJumpWaitsForTheButton()
    {
        var cpu = LiveMachine.Start("vonneumann", WaitsForInterrupts);
        Assert.Equal(StopReason.Idle, cpu.RunOn());

        cpu.UseDevice(DeviceKind.Lights, DeviceAction.Press, 0);

        Assert.Equal(StopReason.Breakpoint, cpu.Run(100, new([7])));
        Assert.Equal((1, new CallFrame(5, 7)), (cpu.Calls.Remembered, cpu.Calls.Peek(0)));
        Assert.Equal((StopReason.Idle, 1u, 0L), (cpu.RunOn(), cpu.GetRegister(2), cpu.Calls.Depth));
    }

    [Fact]
    public void KeyboardOutranksTheLights()
    {
        var cpu = LiveMachine.Start("vonneumann", WaitsForInterrupts, ("keyboard-interrupts", "on"));
        cpu.UseDevice(DeviceKind.Lights, DeviceAction.Press, 0);
        cpu.UseDevice(DeviceKind.Keyboard, DeviceAction.Key, 'a');

        Assert.Equal((StopReason.Idle, 2u, 0u), (cpu.RunOn(), cpu.GetRegister(2), cpu.GetRegister(3)));
    }

    [Fact]
    public void AStepThatEndsInAnInterruptSaysSo()
    {
        var cpu = LiveMachine.Start("vonneumann", WaitsForInterrupts);
        cpu.UseDevice(DeviceKind.Lights, DeviceAction.Press, 0);

        Assert.Equal(
            ["After STI, interrupt 3 calls 0007h", "R2 = R2 (0) + 1 = 1", "Returns to 0005h with Z = 0, C = 0, O = 0, S = 0, I = 1"],
            cpu.ExplainEveryStep().Take(3));
    }

    [Fact]
    public void AnEmptyKeyboardReadsZeroAndIdles()
    {
        var cpu = Start("MOVH R0, 0F7h\nNOT R1\nMOV R1, [R0]\nMOV R2, [R0]\nMOV R3, [R0]");
        Assert.Equal((StopReason.Idle, 0u), (cpu.RunOn(), cpu.GetRegister(1)));

        cpu.UseDevice(DeviceKind.Keyboard, DeviceAction.Key, '1');
        cpu.UseDevice(DeviceKind.Keyboard, DeviceAction.Key, '?');
        cpu.UseDevice(DeviceKind.Keyboard, DeviceAction.KeypadKey, '1');

        Assert.Equal((StopReason.Halted, 0x0031u, 0x2F31u), (cpu.RunOn(), cpu.GetRegister(2), cpu.GetRegister(3)));
    }

    [Fact]
    public void QueueHoldsSixteenKeysAndDropsFromEitherEnd()
    {
        var cpu = Start("MOVH R0, 0F7h\nINC R0\nMOVL R1, 3\nMOV [R0], R1\nDEC R0\nMOV R2, [R0]");
        foreach (var key in "abcdefghijklmnopqrst")
        {
            cpu.UseDevice(DeviceKind.Keyboard, DeviceAction.Key, key);
        }

        cpu.RunOn();

        Assert.Equal((13, 'b'), (cpu.ReadDevice(DeviceKind.Keyboard)[0], (char)(byte)cpu.GetRegister(2)));
    }

    [Theory]
    [InlineData(0, 0x1234)]
    [InlineData(1, 0)]
    [InlineData(2, 0xFFFF)]
    public void LightsControlSetsEveryLamp(int control, int lamps)
    {
        var cpu = Start($"MOVH R0, 0E0h\nMOV R1, [R0]\nMOV [R0], R1\nINC R0\nMOVL R2, {control}\nMOV [R0], R2");
        cpu.UseDevice(DeviceKind.Lights, DeviceAction.Set, 0x1234);

        Assert.Equal((StopReason.Idle, StopReason.Halted), (cpu.RunOn(), cpu.RunOn()));
        Assert.Equal([lamps, 0x1234], cpu.ReadDevice(DeviceKind.Lights));
    }

    [Fact]
    public void ScreenReportsPowerPaletteAndCells()
    {
        var cpu = LiveMachine.Start("vonneumann", ".CODIGO\nMOVH R0, 0F0h\nMOVL R0, 119\nMOV [R0], R0\nFIN", ("palette", "desktop"));

        cpu.RunOn();

        Assert.Equal([1, 1, .. new int[119], 0xF077], cpu.ReadDevice(DeviceKind.Screen));
    }

    [Fact]
    public void StepsAreExplainedWithTheirValues() => Assert.Equal(
        [
            "Low byte of R1 = 05h, so R1 = 0005h",
            "R1 = R1 (5) + R1 (5) = 10",
            "[0000h] = R1 (10)",
            "Compares R0 (0) with R1 (10): Z = 0, C = 1, O = 0, S = 1",
            "Z = 0, so it jumps to 0105h",
            "The program ends",
        ],
        Start("MOVL R1, 5\nADD R1, R1, R1\nMOV [R0], R1\nCOMP R0, R1\nBRNZ 0\nJMP -1").ExplainEveryStep());

    [Theory]
    [InlineData("  MOV R1, 5 ; no", 3, 9, "wrong-operands")]
    [InlineData("v: MOVL R1, BYTEBAJO v", 22, 1, "vonneumann.label-is-not-a-value")]
    [InlineData("MOVL R1, FFh", 10, 3, "vonneumann.hex-needs-zero")]
    [InlineData("ADD R1, R2 R3", 12, 2, "missing-comma")]
    [InlineData("fin: NOP", 1, 3, "vonneumann.reserved-word")]
    [InlineData("Top: JMP top", 10, 3, "undefined-label-suggestion")]
    public void ErrorsPointAtTheMistake(string line, int column, int length, string code)
    {
        var error = Assert.Single(_machine.Assemble($".CODIGO\n{line}\nFIN").Diagnostics);

        Assert.Equal((2, column, length, code), (error.Line, error.Column, error.Length, error.Message.Code));
    }

    [Fact]
    public void ALoadedImageEndsAfterItsLastWord()
    {
        var cpu = _machine.CreateCpu(_machine.Image!.Read("200 201\t0300\n8900 8900 8900"u8), new());

        Assert.Equal((StopReason.Halted, 2u, 0x300u), (cpu.RunOn(), cpu.GetRegister(1), cpu.GetRegister(7)));
    }

    [Theory]
    [InlineData("0100 0100", "vonneumann.image-truncated")]
    [InlineData("0100 0100 0200 12345", "vonneumann.image-not-hex")]
    [InlineData("FFFF 0100 0200 0000 0000", "vonneumann.image-too-large")]
    public void BadImagesAreRefused(string text, string code) =>
        Assert.Equal(code, Assert.Throws<BadInputException>(() => _machine.Image!.Read(Encoding.ASCII.GetBytes(text))).Reason.Code);

    private static Cpu Start(string code) => LiveMachine.Start("vonneumann", $".CODIGO\n{code}\nFIN");
}
