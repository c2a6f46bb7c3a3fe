using System.Globalization;
using Ens.Machine.Tests.Properties;

namespace Ens.Machine.Tests.Hints;

/// <summary>Each row is one line, in a program that also defines the label <c>top</c>.</summary>
[Trait("Area", "Workbench")]
public sealed class HintTests
{
    public static TheoryData<string> Machines => Seeded.Machines;

    [Theory]
    [InlineData("ens2025", "JMP /top", "BR /top")]
    [InlineData("ens2001", "jz /top", "bz /top")]
    [InlineData("ens2025", "PUSH 10h", "PUSH #0x10")]
    [InlineData("ens2025", "MOVE #$FF, .R1", "MOVE #0xFF, .R1")]
    [InlineData("ens2025", "PUSH #-0x10", "PUSH #-16")]
    [InlineData("ens2001", "WRCHAR #';'", "WRCHAR #59")]
    [InlineData("ens2025", "DATA 'Hola'", "DATA \"Hola\"")]
    [InlineData("ens2025", "MOVE .R1, #5", "MOVE #5, .R1")]
    [InlineData("ens2025", "MOVE -2[.IX], .R2", "MOVE #-2[.IX], .R2")]
    [InlineData("ens2025", "MOVE [.IY+3], .R2", "MOVE #3[.IY], .R2")]
    [InlineData("ens2025", "PUSH [R1]", "PUSH [.R1]")]
    [InlineData("ens2025", "BR top", "BR /top")]
    [InlineData("ens2025", "BR /tpo", "BR /top")]
    [InlineData("ens2025", "RES 2 // two", "RES 2 ; two")]
    [InlineData("ens2025", "PUSH #1 # one", "PUSH #1 ; one")]
    [InlineData("ens2025", "PUSH #–2", "PUSH #-2")]
    [InlineData("mv2021", "halt", "stop")]
    [InlineData("mv2021", "mov [0x10], 1", "mov [%10], 1")]
    [InlineData("mv2021", "mov ax, FFh", "mov ax, %FF")]
    [InlineData("mv2021", "mov ax, \"A\"", "mov ax, 'A'")]
    [InlineData("mv2021", "mov 5, ax", "mov ax, 5")]
    [InlineData("mv2021", "again mov ax, 1", "again: mov ax, 1")]
    [InlineData("sapiens", "CALL top", "JSR top")]
    [InlineData("sapiens", "BR end", "JMP end")]
    [InlineData("sapiens", "stop HLT", "stop: HLT")]
    [InlineData("sapiens", "LDA #%1010", "LDA #0Ah")]
    [InlineData("sapiens", "ORG $100", "ORG 100h")]
    [InlineData("sapiens", "my-size EQU 5", "my_size EQU 5")]
    [InlineData("vonneumann", "JNZ top", "BRNZ top")]
    [InlineData("vonneumann", "MOVL R1, #0xFF", "MOVL R1, 0FFh")]
    [InlineData("vonneumann", "PROCEDIMIENTO my-sum", "PROCEDIMIENTO my_sum")]
    [InlineData("reg32", "HALT", "END")]
    [InlineData("reg32", "MOV r1, #5", "MOV r1, 5")]
    [InlineData("reg32", "MOV r1, 'A'", "MOV r1, 65")]
    [InlineData("reg32", "NOP ; rest", "NOP # rest")]
    [InlineData("reg32", "NOP;", "NOP")]
    public void ASureCorrectionIsOfferedAsAFix(string machine, string line, string corrected) =>
        Assert.Equal(corrected, ErrorOn(machine, line).Fix?.ApplyTo(line));

    [Theory]
    [InlineData("ens2025", "JLT /top", "BN")]
    [InlineData("mv2021", "CALL top", "JMP")]
    [InlineData("mv2021", "mov [0], 'Hola'", "one character only")]
    [InlineData("mv2021", "SIZE EQU 5", "Part II")]
    [InlineData("mv2021", "mov bp, sp", "Part II")]
    [InlineData("mv2021", "mov ax, [bx+1]", "Part II")]
    [InlineData("mv2021", @"\\ASM DATA=10", "Part II")]
    [InlineData("mv2021", "push eax", "2022")]
    [InlineData("sapiens", "CMP #1", "SUB")]
    [InlineData("sapiens", "MOV a, b", "LDA a / STA b")]
    [InlineData("vonneumann", "HALT", "JMP -1")]
    [InlineData("vonneumann", "MOV R1, 1234h", "MOVL R1, 34h and the high byte with MOVH R1, 12h")]
    [InlineData("vonneumann", "ADD R1, R1, 1", "MOVL and MOVH")]
    [InlineData("vonneumann", "MOV R1, [R8]", "R0 to R7")]
    [InlineData("vonneumann", "MOD R1, R2, R3", "nothing like it")]
    [InlineData("reg32", "JZ end", "JIF")]
    [InlineData("reg32", "CMP r1, r2", "LST")]
    public void ACorrectionThatNeedsThoughtIsOnlyDescribed(string machine, string line, string said)
    {
        var error = ErrorOn(machine, line);

        Assert.Contains(said, error.Message.Format(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.Null(error.Fix);
    }

    [Theory]
    [InlineData("ens2025", "MOVE #1,")]
    [InlineData("ens2025", "BR $add")]
    [InlineData("ens2025", "BR /top-1")]
    [InlineData("ens2025", "PUSH # 5")]
    [InlineData("ens2025", "PUSH #0x10000")]
    [InlineData("ens2025", "DATA \"a // b\", top")]
    [InlineData("ens2001", "BNP /top")]
    [InlineData("mv2021", "mov total, ax")]
    [InlineData("sapiens", "NOT #mask")]
    [InlineData("sapiens", "LDA last-first")]
    [InlineData("reg32", "ADD r1, r2 # 0x10")]
    public void AMistakeThatOnlyResemblesAKnownOneKeepsItsMessage(string machine, string line)
    {
        var error = ErrorOn(machine, line);

        Assert.Equal((null, null), (error.Message.Hint, error.Fix));
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void AStraySignIsNamedOnEveryInstructionOfTheExamples(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        var foreignComment = machine.Syntax.CommentMarkers.Contains("//") ? "#" : "//";
        var source = Examples.For(machine)[1].Source;
        var lines = source.Split('\n');
        var instructions = machine.Assemble(source).Program!.Statements.Where(statement => statement.IsCode)
            .Select(statement => lines[statement.Line - 1].Split(machine.Syntax.CommentMarkers[0])[0].Split(':')[^1].Trim());

        Assert.All(instructions, line =>
        {
            Assert.Equal("hint.trailing-comma", ErrorOn(id, $"{line},").Message.Hint?.Code);
            Assert.Equal("hint.comment", ErrorOn(id, $"{line} {foreignComment} a note").Message.Hint?.Code);
            Assert.Equal("hint.hyphen", ErrorOn(id, $"my-loop: {line}").Message.Hint?.Code);
            Assert.Equal("hint.missing-colon", ErrorOn(id, $"my_loop {line}").Message.Hint?.Code);
        });
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void EveryEquivalentStartsWithAWordOfTheMachine(string id)
    {
        var machine = MachineCatalogue.Find(id)!;

        Assert.All(machine.Conventions.Equivalents.Values, text => Assert.Contains(text.Split(' ', ';')[0], machine.Vocabulary));
    }

    [Fact]
    public void AHintLeavesTheCodeThatScriptsTest() => Assert.Equal("bad-number", ErrorOn("ens2025", "PUSH #10h").Message.Code);

    [Fact]
    public void TheUseOfALabelWithNoColonPointsAtItsLine() => Assert.Equal(
        [new("hint.missing-colon", "top"), new Message("hint.label-lacks-colon", "top", 1)],
        MachineCatalogue.Default.Assemble("top\nBR /top").Diagnostics.Select(error => error.Message.Hint));

    private static Diagnostic ErrorOn(string id, string line)
    {
        var machine = MachineCatalogue.Find(id)!;
        return Assert.Single(
            machine.Assemble(machine.Conventions.AsProgram($"{line}\ntop:")).Diagnostics,
            diagnostic => diagnostic.Severity == Severity.Error);
    }
}
