using static Ens.Machine.Tests.Debugging.States;

namespace Ens.Machine.Tests.Debugging;

[Trait("Area", "Debugger")]
public sealed class RunningTests
{
    private const string Counting = "top: INC .R1\nstore: MOVE .R1, /n\nBR /top\nn: DATA 0";

    private const string Recursive = """
              MOVE #3, .R1
              CALL /down
              HALT
        down: DEC .R1
              BZ /back
        deep: CALL /down
        back: RET
        """;

    [Fact]
    public void ARunStopsAtItsAllowanceAndGoesOnFromThere()
    {
        var debugger = Debug(Counting);

        Assert.Equal((Outcome.StepLimit, 300_000), (debugger.Do(Goal.Run(300_000)), debugger.Step));
        Assert.Equal((Outcome.StepLimit, 300_007), (debugger.Do(Goal.Run(7)), debugger.Step));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(7, false)]
    [InlineData(500, true)]
    public void ASmallBudgetRunsExactlyThatManyInstructions(int budget, bool watching)
    {
        var debugger = Debug(Counting);
        debugger.SetWatchpoints(watching ? [9000] : []);
        debugger.Start(Goal.Run(long.MaxValue));

        Assert.Equal((Outcome.Working, budget), (debugger.Advance(budget).Outcome, debugger.Step));
        Assert.Equal(budget == 1, debugger.Capture().Explanation is not null);
    }

    [Fact]
    public void AStoppedRunExplainsItsLastInstruction()
    {
        var (stepped, cancelled, stopped) = (Debug(Counting), Debug(Counting), Debug(Counting));
        stepped.Do(Goal.Run(3));
        stepped.Do(Goal.Step);
        cancelled.Start(Goal.Run(100));
        cancelled.Advance(4);
        cancelled.Cancel();
        stopped.Do(Goal.Run(2));
        stopped.SetBreakpoints([stopped.AddressOf("store")]);
        stopped.Do(Goal.Run(100));

        Assert.NotNull(stepped.Capture().Explanation);
        Assert.All([cancelled, stopped], debugger => AssertSame(debugger.Machine, stepped.Capture(), debugger.Capture()));
    }

    [Fact]
    public void ABreakpointOnTheFirstInstructionStopsARunOnce()
    {
        var debugger = Debug(Counting);
        debugger.SetBreakpoints([0, -1, int.MaxValue]);

        Assert.Equal((Outcome.Breakpoint, 0), (debugger.Do(Goal.Run(100)), debugger.Step));
        Assert.Equal((Outcome.Breakpoint, 3), (debugger.Do(Goal.Run(100), budget: 3), debugger.Step));
    }

    [Fact]
    public void StopsCanBeSetDuringARun()
    {
        var debugger = Debug(Counting);
        debugger.Start(Goal.Run(1000));
        debugger.Advance(30);
        debugger.SetWatchpoints([debugger.AddressOf("n"), -5, int.MaxValue]);

        Assert.Equal((Outcome.Watchpoint, 32), (debugger.Finish(), debugger.Step));
    }

    [Fact]
    public void AWatchpointSeesAChangeThatIsUndoneButNotAnEdit()
    {
        var debugger = Debug("NOP\nNOP\nINC /n\nDEC /n\nHALT\nn: DATA 0");
        debugger.SetWatchpoints([debugger.AddressOf("n")]);
        debugger.Start(Goal.Run(100));
        debugger.Advance(1);
        debugger.SetCell(debugger.AddressOf("n"), 9);

        Assert.Equal((Outcome.Watchpoint, 3), (debugger.Finish(), debugger.Step));
    }

    [Fact]
    public void StepOverAndOutCountRecursiveCalls()
    {
        var debugger = Debug(Recursive);

        Assert.Equal((Outcome.Done, 1), (debugger.Do(Goal.RunTo(debugger.AddressOf("deep"), 100)), debugger.Capture().CallDepth));
        Assert.Equal((Outcome.Done, 7, 1), (debugger.Do(Goal.StepOver(100)), debugger.Line(), debugger.Capture().CallDepth));
        Assert.Equal((Outcome.Done, 3), (debugger.Do(Goal.StepOut(100)), debugger.Line()));
        Assert.Equal(Outcome.Halted, debugger.Do(Goal.StepOut(100)));
    }

    [Fact]
    public void ABreakpointInsideACallStopsStepOver()
    {
        var debugger = Debug(Recursive);
        debugger.SetBreakpoints([debugger.AddressOf("back")]);
        debugger.Do(Goal.StepOver(100));

        Assert.Equal((Outcome.Breakpoint, 3), (debugger.Do(Goal.StepOver(100)), debugger.Capture().CallDepth));
    }

    [Fact]
    public void AGoalWaitsForInputAndGoesOnAfterIt()
    {
        var debugger = Debug("WRCHAR #63\nININT .R1\nWRINT .R1\nHALT", new() { EarlierConsole = "--\n" });

        Assert.Equal((Outcome.NeedsInput, InputKind.Number), (debugger.Do(Goal.Run(100)), debugger.Wanted));
        debugger.Type("42");

        Assert.Equal((Outcome.Halted, null), (debugger.Finish(), debugger.Wanted));
        Assert.Equal("--\n?42\n42", debugger.Capture().Console.ToString());
    }

    [Fact]
    public void AnEditOutsideTheMachineIsRefusedAndNotLogged()
    {
        var debugger = Debug(Counting);
        var before = debugger.Save();

        Assert.Throws<ArgumentOutOfRangeException>(() => debugger.SetCell(65_536, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => debugger.SetRegister(-1, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => debugger.SetFlag(99, true));
        debugger.UseDevice(DeviceKind.Keyboard, DeviceAction.Key, 'a');
        Assert.Equal(before, debugger.Save());
    }

    [Fact]
    public void AFaultInOverwrittenCodeNamesTheStore()
    {
        var debugger = Debug("NOP\nstore: MOVE #-1, /victim\nNOP\nvictim: NOP\nHALT");

        Assert.Equal((Outcome.Fault, 3), (debugger.Do(Goal.Run(100), budget: 1), debugger.Step));
        Assert.Equal(new(1, debugger.AddressOf("store")), debugger.FaultCause);
        debugger.Do(Goal.StepBack);
        Assert.Equal((null, null), (debugger.Fault, debugger.FaultCause));
    }

    [Fact]
    public void AnEditTakesBackAFault()
    {
        var debugger = Debug("NOP\nDIV #6, .R1\nWRINT .A\nHALT");
        Assert.Equal((Outcome.Fault, null), (debugger.Do(Goal.Run(100)), debugger.FaultCause));

        debugger.SetRegister(1, 2);

        Assert.Equal((Outcome.Halted, "3"), (debugger.Do(Goal.Run(100)), debugger.Capture().Console.ToString()));
    }
}
