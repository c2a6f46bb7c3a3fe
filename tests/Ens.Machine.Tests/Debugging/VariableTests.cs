using static Ens.Machine.Tests.Debugging.States;

namespace Ens.Machine.Tests.Debugging;

[Trait("Area", "Debugger")]
public sealed class VariableTests
{
    [Theory]
    [InlineData("ens2025", "MOVE #7, /n\nend1: HALT\nn: RES 1\nv: DATA 65, 66\nDATA 67\nk: EQU 4", "n = 7; v = 65 66 67")]
    [InlineData("ens2025", "HALT\ns: DATA \"año\\n\"\nempty: RES 2", "s = \"año\\n\"; empty = 0 0")]
    [InlineData("ens2001", "HALT\nnum: DATA 3\ns: DATA \"hi\"", "num = 3; s = \"hi\"")]
    [InlineData("sapiens", "HLT\nw: DW 300, 2\nb: DB 1, 2\ns: STRZ \"ação\"\nEND 0", "w = 300 2; b = 1 2; s = \"ação\"")]
    [InlineData("vonneumann", ".PILA 4\n.DATOS\nn VALOR 5\ns VALOR \"ok\", 0\n.CODIGO\nJMP -1\nlast:\nFIN", "n = 5; s = \"ok\"")]
    [InlineData("mv2021", "MOV [3], 9\nMOV [1], [3]\nSTOP", "[1] = 9; [3] = 9")]
    [InlineData("reg32", "MOV r1, 300\nPUT r1, WORD [8]\nGET r2, BYTE [1]\nEND", "BYTE [1] = 0; WORD [8] = 300")]
    public void EachMachineListsItsDataWithTheValuesNow(string machine, string source, string expected)
    {
        var debugger = Debug(source, machine: machine);
        debugger.Do(Goal.Run(10));

        Assert.Equal(expected, Describe(debugger));
    }

    [Fact]
    public void ABufferIsReadAsTextOnceItHoldsWords()
    {
        var debugger = Debug("INSTR /line\nHALT\nline: RES 6");
        var before = Describe(debugger);
        debugger.Type("hola");
        debugger.Do(Goal.Run(10));

        Assert.Equal(("line = 0 0 0 0 0 0", "line = \"hola\""), (before, Describe(debugger)));
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(1, "list")]
    [InlineData(3, "list+2")]
    [InlineData(4, null)]
    public void ACellIsNamedByItsVariable(int address, string? expected)
    {
        var debugger = Debug("start: HALT\nlist: DATA 1, 2, 3");

        Assert.Equal(expected, ProgramVariables.Of(debugger.Machine, debugger.Program).LabelOf(address));
    }

    [Fact]
    public void TheDataSegmentOfMv2021IsARegionOfASourceAndOfItsImage()
    {
        var debugger = Debug("MOV [0], 1\nSTOP", machine: "mv2021");
        var image = debugger.Machine.Image!.Read([0x01, 0x00, 0x00, 0x08, 0x00, 0x00, 0x10, 0xFF]);

        Assert.Equal([new(0, 2, RegionKind.Code), new(2, 4096, RegionKind.Data)], ProgramMap.Of(debugger.Program).Regions);
        Assert.Equal([new(2, 4096, RegionKind.Data)], ProgramMap.Of(image).Regions);
    }

    private static string Describe(Debugger debugger)
    {
        var state = debugger.Capture();
        return string.Join("; ", ProgramVariables.Of(debugger.Machine, debugger.Program).All.Select(variable =>
        {
            var numbers = Enumerable.Range(0, variable.Count).Select(element => variable.Read(state, element));
            return $"{variable.Name} = {variable.ReadText(state) ?? string.Join(' ', numbers)}";
        }));
    }
}
