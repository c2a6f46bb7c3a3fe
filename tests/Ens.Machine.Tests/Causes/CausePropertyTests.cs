using CsCheck;
using Ens.Machine.Tests.Debugging;
using Ens.Machine.Tests.Properties;

namespace Ens.Machine.Tests.Causes;

[Trait("Area", "Causes")]
public sealed class CausePropertyTests
{
    private const int Samples = 40;
    private const int StepLimit = 200_000;

    // Each mistake is put before an instruction of a correct program. The line with the comment is the one to name.
    private static readonly (string Machine, string Code, string Lines)[] _mistakes =
    [
        ("ens2025", CauseCodes.LeftProgram, "BR /30000 ;!"),
        ("ens2025", CauseCodes.RanData, "DATA \"oops\" ;!"),
        ("ens2025", CauseCodes.BadReturn, "CALL /zz1|BR /zz2|zz1: PUSH #30000|RET ;!|zz2: NOP"),
        ("ens2025", CauseCodes.BadReturn, "PUSH #30000|CALL /zz1|BR /zz2|zz1: POP .R9|RET ;!|zz2: NOP"),
        ("ens2025", CauseCodes.OverwroteCode, "MOVE #-1, /zz1 ;!|zz1: NOP"),
        ("ens2025", CauseCodes.EndlessLoop, "zz1: CMP .R9, .R9 ;!|BZ /zz1"),
        ("ens2025", CauseCodes.RunawayRecursion, "zz1: PUSH .R1|CALL /zz1 ;!"),
        ("sapiens", CauseCodes.LeftProgram, "JMP 7000h ;!"),
        ("sapiens", CauseCodes.RanData, "STR \"Hi\" ;!"),
        ("sapiens", CauseCodes.BadReturn, "JSR zz1|JMP zz2|zz1: LDA #70h|PUSH|PUSH|RET ;!|zz2: NOP"),
        ("sapiens", CauseCodes.OverwroteCode, "LDA #48h|STA zz1 ;!|zz1: NOP"),
        ("sapiens", CauseCodes.EndlessLoop, "zz1: LDA #1 ;!|JNZ zz1"),
        ("sapiens", CauseCodes.RunawayRecursion, "zz1: PUSH|JSR zz1 ;!"),
        ("vonneumann", CauseCodes.LeftProgram, "MOVH R1, 70h|JMP R1 ;!"),
        ("vonneumann", CauseCodes.RanData, "VALOR 0FFFFh ;!"),
        ("vonneumann", CauseCodes.BadReturn, "CALL zz1|JMP zz2|zz1: MOVH R1, 70h|PUSH R1|RET ;!|zz2: NOP"),
        ("vonneumann", CauseCodes.EndlessLoop, "CLI|zz1: COMP R1, R1 ;!|BRZ zz1"),
        ("vonneumann", CauseCodes.RunawayRecursion, "CLI|MOVH R1, 0FFh|zz1: PUSH R1|PUSH R1|CALL zz1 ;!"),
        ("mv2021", CauseCodes.EndlessLoop, "zz1: cmp ax, ax ;!|jz zz1"),
        ("reg32", CauseCodes.EndlessLoop, "zz1: EQU r9, r1, r1 #!|JIF r9, zz1"),
    ];

    [Theory]
    [MemberData(nameof(Seeded.Machines), MemberType = typeof(Seeded))]
    public void AMistakePutIntoACorrectProgramIsNamedOrNothingIs(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        var mistakes = Array.FindAll(_mistakes, mistake => mistake.Machine == (machine.DialectOf ?? id));
        var named = 0;
        Gen.Select(Gen.OneOf(Programs.Sources(machine)), Gen.OneOf(mistakes), Gen.Int[0, 9999]).Check(Samples, sample =>
        {
            var (source, (_, code, inserted), choice) = sample;
            var places = machine.Assemble(source).Program!.Statements.Where(statement => statement.IsCode).ToArray();
            var lines = source.Split('\n').ToList();
            lines.InsertRange(places[choice % places.Length].Line - 1, inserted.Split('|'));
            var line = lines.FindIndex(text => text is [.., ';' or '#', '!']);

            if (machine.Assemble(string.Join('\n', lines)).Program is { } program && CauseOf(machine, program) is { } cause)
            {
                Assert.Equal((code, line + 1), (cause.Code, cause.Line));
                named++;
            }
        });

        // Some mistakes land where the run never goes, but a search that named nothing would pass the check above.
        Assert.InRange(named, Samples / 4, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Seeded.Machines), MemberType = typeof(Seeded))]
    public void ACorrectProgramThatIsStoppedEarlyHasNoCause(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        Gen.Select(Gen.OneOf(Programs.Images(machine)), Gen.Int[0, 300])
            .Check(Samples, sample => Assert.Null(CauseOf(machine, sample.Item1, stepLimit: sample.Item2)));
    }

    [Theory]
    [MemberData(nameof(Seeded.Machines), MemberType = typeof(Seeded))]
    public void ACauseInAnyProgramHasATextAndDoesNotDependOnTheSlices(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        Gen.Select(Programs.Any(machine), Gen.Int[1, 500]).Check(Samples, sample =>
        {
            var debugger = new Debugger(machine, sample.Item1, new());
            debugger.Type("5 3\n2\n7\n1");
            debugger.Do(Goal.Run(5000));
            var sliced = debugger.FindCause();
            while (sliced.Advance(sample.Item2))
            {
            }

            Assert.Equal(debugger.FindCause().RunToEnd(), sliced.Cause);
            if (sliced.Cause is { } cause)
            {
                Seeded.AssertHasText(cause.Message);
                Seeded.AssertHasText(cause.Summary());
                debugger.Do(Goal.Seek(cause.Step));
                Assert.Equal(cause.Line, debugger.Line());
            }
        });
    }

    private static Cause? CauseOf(MachineDefinition machine, ProgramImage program, int stepLimit = StepLimit)
    {
        var run = new HeadlessRun(machine.CreateCpu(program, new()), new StringReader("5\n3\n2\n0\n"), TextWriter.Null, stepLimit);
        return run.RunToEnd() is RunStatus.Fault or RunStatus.StepLimit
            ? new CauseSearch(RecordedRun.Of(run, machine, program)).RunToEnd()
            : null;
    }
}
