namespace Ens.Machine.Tests.Files;

[Trait("Area", "Files")]
public sealed class MachineDetectorTests
{
    public static TheoryData<string> Machines => [.. MachineCatalogue.All.Select(machine => machine.Id)];

    [Theory]
    [MemberData(nameof(Machines))]
    public void EveryExampleIsDetectedAndItsParentDialectWinsATie(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        var parent = MachineCatalogue.Find(machine.DialectOf);

        Assert.All(Examples.For(machine), example => Assert.Equal(
            [parent?.Assemble(example.Source).Program is null ? machine : parent],
            MachineDetector.Candidates(example.Source)));
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void DetectionKnowsEveryWordOfTheManual(string id)
    {
        var machine = MachineCatalogue.Find(id)!;

        Assert.Equal(machine.Instructions.Concat(machine.Syntax.Directives).Select(row => row.Mnemonic), machine.Vocabulary);
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void AMistakeDoesNotMakeAProgramLookForeign(string id)
    {
        var machine = MachineCatalogue.Find(id)!;

        Assert.All(Examples.For(machine), example => Assert.Null(MachineDetector.LooksLikeAnother(machine, $"oops 1\n{example.Source}")));
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void AProgramOnTheWrongMachineSaysWhichItLooksLike(string id)
    {
        var source = Examples.For(MachineCatalogue.Find(id)!)[^1].Source;
        var detected = MachineDetector.Candidates(source)[0];

        Assert.All(
            MachineCatalogue.All.Where(wrong => wrong.Assemble(source).Program is null),
            wrong => Assert.Equal(new("file.looks-like", detected.Name, detected.Id), MachineDetector.LooksLikeAnother(wrong, source)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("Dear teacher,\nhere is my homework.")]
    public void TextWithNoInstructionsMayBeForAnyMachine(string source) =>
        Assert.Equal(MachineCatalogue.All, MachineDetector.Candidates(source));

    [Fact]
    public void ALongProgramIsDetectedThoughItsLabelsComeLate()
    {
        var source = string.Concat(Enumerable.Repeat("BR /end ; a comment that makes this line long\n", 20_000)) + "end: HALT\n";

        Assert.Equal("ens2025", Assert.Single(MachineDetector.Candidates(source)).Id);
    }
}
