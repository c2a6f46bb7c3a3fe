using Ens.Machine.Tests.Debugging;
using Ens.Machine.Tests.Properties;
using static Ens.Machine.Tests.Debugging.States;

namespace Ens.Machine.Tests.Causes;

/// <summary>The search as a debugger and an exercise check use it.</summary>
[Trait("Area", "Causes")]
public sealed class CauseSearchTests
{
    private const string UnmatchedPush = "ININT .R1\nCALL /f\nHALT\nf: PUSH .R1\nRET";

    [Theory]
    [MemberData(nameof(Seeded.Machines), MemberType = typeof(Seeded))]
    public void EveryMachineCanBeTraced(string machine) =>
        Assert.IsAssignableFrom<ITraceable>(MachineCatalogue.Find(machine)!.CreateCpu(ProgramImage.Empty, new()));

    [Theory]
    [InlineData("NOP\nWRINT #1", 2)]
    [InlineData("NOP\nDATA \"Hola\"", 2)]
    [InlineData("CALL /f\nHALT\nf: PUSH #900\nRET", 4)]
    [InlineData("NOP\nMOVE #-1, /x\nNOP\nx: HALT", 2)]
    [InlineData("NOP\nBR /t\nb: NOP\nt: BR /b", 3)]
    [InlineData("CALL /f\nHALT\nf: PUSH #-1\nCALL /f", 4)]
    public void GoingToTheStepOfACauseShowsItsLine(string source, int line)
    {
        var debugger = Debug(source, machine: "ens2001");
        debugger.Do(Goal.Run(200_000));

        var cause = debugger.FindCause().RunToEnd()!;
        debugger.Do(Goal.Seek(cause.Step));

        Assert.Equal((line, line), (cause.Line, debugger.Line()));
    }

    [Fact]
    public void WhatWasTypedIsReplayed()
    {
        var cause = StoppedAfterTyping().FindCause().RunToEnd();

        Assert.Equal("RET on line 5 went to address 3000, because the PUSH on line 4 has no POP.", cause?.Message.ToString());
    }

    [Fact]
    public void ARestoredRunHasTheSameCause()
    {
        var debugger = StoppedAfterTyping();

        var restored = Debugger.Restore(debugger.Machine, debugger.Program, debugger.Options, debugger.Save());

        Assert.Equal(debugger.FindCause().RunToEnd()!, restored.FindCause().RunToEnd());
    }

    [Fact]
    public void ASearchIsNotDisturbedByTheDebuggerMovingOn()
    {
        var debugger = StoppedAfterTyping();
        var search = debugger.FindCause();
        search.Advance(100);

        debugger.Do(Goal.Seek(0));
        debugger.Type("2");
        debugger.Do(Goal.Run(100));

        Assert.Equal(CauseCodes.BadReturn, search.RunToEnd()?.Code);
    }

    [Fact]
    public void AMishapThatAPersonCorrectedIsNotTheCause()
    {
        var debugger = Debug("BR /3000\nDIV #1, #0");
        debugger.Do(Goal.Run(50));
        debugger.SetRegister(debugger.Machine.Registers.Count - 1, 2);

        Assert.Equal(Outcome.Fault, debugger.Do(Goal.Run(50)));
        Assert.Null(debugger.FindCause().RunToEnd());
    }

    [Fact]
    public void AnInstructionThatAPersonOverwroteBlamesNoStore()
    {
        var debugger = Debug("MOVE #0, /x\nNOP\nx: HALT");
        debugger.Do(Goal.Step);
        debugger.SetCell(debugger.AddressOf("x"), 0xFFFF);

        Assert.Equal(Outcome.Fault, debugger.Do(Goal.Run(50)));
        Assert.Null(debugger.FindCause().RunToEnd());
    }

    [Theory]
    [InlineData("sapiens", "l: IN 1\nOR #0\nJZ l\nHLT")]
    [InlineData("vonneumann", ".CODIGO\nMOVH R1, 0F7h\nl: MOV R2, [R1]\nJMP l\nFIN")]
    [InlineData("vonneumann", ".CODIGO\nSTI\nJMP -1\nFIN")]
    public void AProgramThatWaitsForAPersonIsNoEndlessLoop(string machine, string source)
    {
        var debugger = Debug(source, machine: machine);

        Assert.Equal(Outcome.StepLimit, debugger.Do(Goal.Run(1000)));
        Assert.Null(debugger.FindCause().RunToEnd());
    }

    [Theory]
    [InlineData("l: NOP\nBR /l", CauseCodes.EndlessLoop)]
    [InlineData("l: DEC .R1\nBNZ /l\nINC .R2\nCMP .R2, #90\nBNZ /l\nCALL /f\nf: PUSH #900\nRET", CauseCodes.BadReturn)]
    public void ARunLongerThanTheDefaultLimitStillGetsItsCause(string source, string code)
    {
        var debugger = Debug(source);
        debugger.Do(Goal.Run(12_000_000));

        Assert.Equal(code, debugger.FindCause().RunToEnd()?.Code);
    }

    [Theory]
    [InlineData("MOVE #x, .R1\nINC .R1\nstore: MOVE #-1, [.R1]\nx: INC .R2\nHALT")]
    [InlineData("store: MOVE #0, /x\nx: MOVE [.R5], [.R6]\nHALT")]
    [InlineData("store: MOVE #0, /x\nx: MOVE #0, /9999\nHALT")]
    public void AFaultInAnyWordOfAnOverwrittenStatementNamesTheStore(string source)
    {
        var debugger = Debug(source);

        Assert.Equal(Outcome.Fault, debugger.Do(Goal.Run(100)));
        Assert.Equal(debugger.AddressOf("store"), debugger.FaultCause?.Address);
    }

    [Fact]
    public void AFailedCaseHasItsCauseUnlessItIsHiddenFromTheReader()
    {
        var exercise = Examples.ExercisesFor(MachineCatalogue.Find("ens2025")!)[0] with
        {
            Cases =
            [
                new() { Name = "shown", Input = "3000", Output = "" },
                new() { Name = "hidden", Input = "4000", Output = "", Hidden = true },
            ],
        };

        var result = new ExerciseCheck(exercise, UnmatchedPush).RunToEnd();

        Assert.Equal(["3000", "4000"], result.Cases.Select(@case => @case.Cause?.Message.Arguments[2]));
        Assert.Equal([CauseCodes.BadReturn, null], result.ForStudents().Cases.Select(@case => @case.Cause?.Code));
    }

    private static Debugger StoppedAfterTyping()
    {
        var debugger = Debug(UnmatchedPush);
        debugger.Do(Goal.Run(5000));
        debugger.Type("3000");
        debugger.Finish();
        return debugger;
    }
}
