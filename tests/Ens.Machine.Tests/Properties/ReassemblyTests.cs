using CsCheck;

namespace Ens.Machine.Tests.Properties;

[Trait("Area", "Machines")]
public sealed class ReassemblyTests
{
    public static TheoryData<string> Machines => Seeded.Machines;

    [Theory]
    [MemberData(nameof(Machines))]
    public void EveryInstructionOfTheExamplesIsDisassembled(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        foreach (var program in Programs.Images(machine))
        {
            var read = Reader(machine, program);
            Assert.All(program.Statements.Where(statement => statement.IsCode), statement =>
                Assert.True(machine.Disassemble(program, read, statement.Address, false) is ({ }, var length)
                    && length == statement.Length));
        }
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void WhatIsDisassembledAssemblesToTheSameCells(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        Gen.Select(Programs.Any(machine), Gen.Bool).Check(100, sample =>
        {
            var (program, hexadecimal) = sample;
            var read = Reader(machine, program);
            var decoded = program.Statements.Where(statement => statement.IsCode)
                .Select(statement =>
                    (statement.Address, Instruction: machine.Disassemble(program, read, statement.Address, hexadecimal)));
            if (!machine.Memory.HoldsCode)
            {
                var labels = program.Symbols.ToLookup(label => label.Value, label => $"{label.Name}:\n");
                var lines = decoded.Select(line => string.Concat(labels[line.Address]) + line.Instruction.Text).ToList();
                Assert.Equal(program.Code, Assemble(machine, string.Join('\n', [.. lines, .. labels[lines.Count]])).Code);
                return;
            }

            foreach (var (address, (text, length)) in decoded.Where(line => line.Instruction.Text is not null))
            {
                var again = Assemble(machine, AsProgram(id, address, text!));
                var cells = again.Segments.SelectMany(segment => segment.Cells);
                Assert.True(
                    cells.SequenceEqual(Enumerable.Range(address, length).Select(read)),
                    $"{text} was {read(address):X}, and is {cells.First():X}.");
            }
        });
    }

    /// <summary>One instruction as a whole source, at its own address where that decides its encoding.</summary>
    private static string AsProgram(string machine, int address, string instruction) => machine switch
    {
        "ens2025" or "ens2001" => $"ORG {address}\n{instruction}",
        "vonneumann" => $"ORIGEN {address}\n.CODIGO\n{instruction}\nFIN",
        _ => instruction,
    };

    private static ProgramImage Assemble(MachineDefinition machine, string source)
    {
        var (program, diagnostics) = machine.Assemble(source);
        Assert.True(program is not null, $"{source}\n{string.Join('\n', diagnostics)}");
        return program;
    }

    private static Func<int, uint> Reader(MachineDefinition machine, ProgramImage program) =>
        new Debugger(machine, program, new()).Capture().Read;
}
