using System.Globalization;
using static Ens.Machine.Tests.Debugging.States;

namespace Ens.Machine.Tests.Debugging;

[Trait("Area", "Debugger")]
public sealed class ExplainingTests
{
    private static readonly ExplanationStyle _marked = new()
    {
        Instruction = address => $"code{address}",
        Cell = address => $"cell{address}",
        Number = value => $"<{value}>",
    };

    public static TheoryData<string> MachinesWithEncodings =>
        [.. MachineCatalogue.All.Where(machine => machine.Memory.HoldsCode).Select(machine => machine.Id)];

    [Theory]
    [InlineData("ens2025", "MOVE #-2, .R1", "0000000010 MOVE|001 #n|010 .R|1111111111111110 -2|00000000 |00000001 R1")]
    [InlineData("ens2001", "MOVE #-2[.IX], .A", "0000000010 MOVE|101 #n[.IX]|010 .R|11111110 -2|00001010 A")]
    [InlineData("mv2021", "MOV [3], -1", "0000 MOV|10 [n]|00 n|000000000011 [3]|111111111111 -1")]
    [InlineData("mv2021", "JMP 2", "11110001 JMP|00 n|000000 |0000000000000010 2")]
    [InlineData("sapiens", "LDA @1234h\nEND 0", "001000 LDA|01 @n|00110100 34h|00010010 12h")]
    [InlineData("vonneumann", ".CODIGO\nMOV R1, [R2]\nFIN", "00010 MOV|001 R1|010 [R2]|00000 ")]
    [InlineData("vonneumann", ".CODIGO\nx: BRNZ x\nFIN", "11110 BR|101 NZ|11111111 -1")]
    [InlineData("reg32", "END", "")]
    public void AnInstructionSplitsIntoItsFields(string machine, string source, string expected)
    {
        var debugger = Debug(source, machine: machine);

        var fields = debugger.Machine.SplitInstruction(debugger.Capture().Read, debugger.Pc);

        Assert.Equal(expected, string.Join('|', fields.Select(part => $"{part.Bits} {part.Meaning}")));
    }

    [Theory]
    [MemberData(nameof(MachinesWithEncodings))]
    public void TheFieldsOfEveryInstructionOfTheExamplesAreExactlyItsCells(string id)
    {
        foreach (var example in Examples.For(MachineCatalogue.Find(id)!))
        {
            var debugger = Debug(example.Source, machine: id);
            var (machine, state) = (debugger.Machine, debugger.Capture());
            foreach (var statement in debugger.Program.Statements.Where(statement => statement.IsCode))
            {
                var length = machine.Disassemble(debugger.Program, state.Read, statement.Address, hexadecimal: false).Length;
                var cells = Enumerable.Range(statement.Address, length)
                    .Select(address => state.Read(address).ToString($"B{machine.Memory.CellBits}", CultureInfo.InvariantCulture));
                var fields = machine.SplitInstruction(state.Read, statement.Address);

                Assert.Equal(string.Concat(cells), string.Concat(fields.Select(part => part.Bits)));
                Assert.All(fields, part => Assert.DoesNotContain("field.", part.Name.ToString(), StringComparison.Ordinal));
            }
        }
    }

    [Theory]
    [InlineData("ens2025", "MOVE #-5, /9", "[cell9] = <-5>")]
    [InlineData("ens2025", "ADD .R1, #3", "A = R1 (<0>) + <3> = <3>")]
    [InlineData("ens2025", "CALL /7", "Calls code7; it will return to code2")]
    [InlineData("ens2025", "WRSTR /s\ns: DATA \"[3] is 4\"", "Writes \"[3] is 4\"")]
    [InlineData("ens2001", "WRCHAR #49", "Writes <49>: '1'")]
    [InlineData("ens2001", "BNZ /7", "Z = 0, so it jumps to code7")]
    [InlineData("mv2021", "JMP 1\nSTOP", "Jumps to code1")]
    [InlineData("sapiens", "ADC 0F0h\nEND 0", "AC = AC (<0>) + [cell240] (<0>) + C (0) = <0>")]
    [InlineData("vonneumann", ".CODIGO\nCALL f\nNOP\nf: RET\nFIN", "Calls code258; it will return to code257")]
    [InlineData("reg32", "GET r1, WORD [8]\nEND", "R1 = WORD [cell8] (<0>)")]
    public void AStyleRewritesAddressesAndValuesButNotFlagsOrText(string machine, string source, string expected)
    {
        var debugger = Debug(source, machine: machine);
        debugger.Do(Goal.Step);

        Assert.Equal(expected, _marked.Apply(debugger.Machine, debugger.Capture().Explanation!).Format(CultureInfo.GetCultureInfo("en")));
    }

    [Theory]
    [InlineData("sapiens", "0F701h", 0xF701L)]
    [InlineData("sapiens", "0b101", 5L)]
    [InlineData("vonneumann", "101b", 5L)]
    [InlineData("vonneumann", "F701h", null)]
    [InlineData("mv2021", "%FF", 255L)]
    [InlineData("mv2021", "@17", 15L)]
    [InlineData("ens2025", "0F701h", null)]
    [InlineData("reg32", "", null)]
    public void AMachineReadsItsOwnNotation(string machine, string text, long? expected) =>
        Assert.Equal(expected, MachineCatalogue.Find(machine)!.ParseNumber(text));

    [Fact]
    public void TheWriteThatIsFoundHasTheProgramsValueAndNotALaterEdit()
    {
        var debugger = Debug("NOP\nMOVE #12, /100\nNOP\nNOP\nHALT");
        debugger.Do(Goal.Run(3));
        debugger.SetCell(100, 77);

        debugger.Do(Goal.FindWriter(Location.Cell(100)));

        Assert.Equal(new FoundWrite(Location.Cell(100), Value: 12, Step: 2, Address: 1), debugger.FoundWrite);
        debugger.Do(Goal.Step);
        Assert.Null(debugger.FoundWrite);
    }
}
