namespace Ens.Machine.Tests.Properties;

[Trait("Area", "Machines")]
public sealed class MutationTests
{
    public static TheoryData<string> Machines => Seeded.Machines;

    public static TheoryData<string> MachinesWithImages =>
        [.. MachineCatalogue.All.Where(m => m.Image is not null).Select(m => m.Id)];

    [Theory]
    [MemberData(nameof(Machines))]
    public Task ADamagedSourceGivesAProgramThatRunsOrErrorsThatCanBeShown(string id) => WithoutHanging(() =>
    {
        var machine = MachineCatalogue.Find(id)!;
        Mutations.OfText(Programs.Sources(machine)).Check(1000, source =>
        {
            var (program, diagnostics) = machine.Assemble(source);
            var lines = source.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);

            Assert.Equal(program is null, diagnostics.Any(d => d.Severity == Severity.Error));
            foreach (var diagnostic in diagnostics)
            {
                Assert.InRange(diagnostic.Line, 1, lines.Length);
                Assert.InRange(diagnostic.Column, 1, lines[diagnostic.Line - 1].Length + 1);
                Seeded.AssertHasText(diagnostic.Message);
                Seeded.AssertHasText(diagnostic.Message.Hint ?? diagnostic.Message);
                Assert.NotEqual(lines[diagnostic.Line - 1], diagnostic.Fix?.ApplyTo(lines[diagnostic.Line - 1]));
            }

            if (program is not null)
            {
                Use(machine, program);
            }
        });
    });

    [Theory]
    [MemberData(nameof(MachinesWithImages))]
    public Task ADamagedImageLoadsOrIsRefusedWithAReason(string id) => WithoutHanging(() =>
    {
        var machine = MachineCatalogue.Find(id)!;
        Mutations.OfBytes([.. Programs.Images(machine).Select(machine.Image!.Write)]).Check(200, file =>
        {
            try
            {
                Use(machine, machine.Image.Read(file));
            }
            catch (BadInputException bad)
            {
                Seeded.AssertHasText(bad.Reason);
            }
        });
    });

    private static Task WithoutHanging(Action test) => Task.Run(test).WaitAsync(TimeSpan.FromMinutes(5));

    private static void Use(MachineDefinition machine, ProgramImage program)
    {
        var cpu = machine.CreateCpu(program, new());
        var map = new ProgramMap(program);
        new HeadlessRun(cpu, TextReader.Null, TextWriter.Null, stepLimit: 100).RunToEnd();

        Assert.All(
            map.Regions,
            region => Assert.True(region.Start >= 0 && region.End <= machine.Memory.Cells, $"{region} is outside memory."));
    }
}
