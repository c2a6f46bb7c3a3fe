using static Ens.Machine.Tests.Debugging.States;

namespace Ens.Machine.Tests.Debugging;

[Trait("Area", "Debugger")]
public sealed class TimeTravelTests
{
    private const string Counting = "MOVE #7, /once\ntop: INC .R1\nstore: MOVE .R1, /n\nBR /top\nonce: DATA 0\nORG 5000\nn: DATA 0";
    private const string Echo = "NOP\nININT .R1\nWRINT .R1\nHALT";

    // Every lap writes to most pages of memory, so that checkpoints share little.
    private const string Scribbling =
        "top: MOVE #2000, .R2\nINC .R1\nnext: MOVE .R1, [.R2]\nADD .R2, #1000\nMOVE .A, .R2\nBNC /next\nBR /top";

    [Fact]
    public void StepBackStopsAtTheStart()
    {
        var debugger = Debug(Counting);
        debugger.Do(Goal.Step);

        Assert.Equal((Outcome.Done, 0), (debugger.Do(Goal.StepBack), debugger.Step));
        Assert.Equal((Outcome.HistoryStart, 1), (debugger.Do(Goal.StepBack), debugger.Capture().LastStep));
    }

    [Fact]
    public void RunningInThePastReplaysWhatWasTyped()
    {
        var debugger = Answered("5");
        debugger.Do(Goal.Seek(1));

        Assert.Equal(("", "5"), (debugger.Capture().Console.ToString(), debugger.RecordedInput));
        Assert.Equal((Outcome.Halted, "5\n5"), (debugger.Do(Goal.Run(100)), debugger.Capture().Console.ToString()));
    }

    [Fact]
    public void TypingInThePastStartsANewFuture()
    {
        var debugger = Answered("5");
        debugger.Do(Goal.Seek(1));
        debugger.Type("8");

        Assert.Equal(1, debugger.Capture().LastStep);
        Assert.Equal((Outcome.Halted, "8\n8"), (debugger.Do(Goal.Run(100)), debugger.Capture().Console.ToString()));
    }

    [Fact]
    public void AnEditInThePastForgetsLaterCheckpointsAndExplanations()
    {
        var (edited, straight) = (Debug(Counting), Debug(Counting));
        edited.Do(Goal.Run(600_002));
        foreach (var debugger in new[] { edited, straight })
        {
            debugger.Do(debugger == edited ? Goal.Seek(200_000) : Goal.Run(200_000));
            debugger.SetRegister(1, 0);
            debugger.Do(Goal.Run(500_000));
            debugger.Do(Goal.Seek(600_002));
        }

        AssertSame(edited.Machine, straight.Capture(), edited.Capture());
    }

    [Fact]
    public void RunBackVisitsEachEarlierHitAndThenTheStart()
    {
        var debugger = Debug(Counting);
        debugger.Do(Goal.Run(8));
        debugger.SetBreakpoints([debugger.AddressOf("store")]);
        debugger.SetWatchpoints([debugger.AddressOf("once")]);

        Assert.Equal(
            [(Outcome.Breakpoint, 5), (Outcome.Breakpoint, 2), (Outcome.Watchpoint, 1), (Outcome.HistoryStart, 0)],
            Enumerable.Range(0, 4).Select(_ => (debugger.Do(Goal.RunBack), debugger.Step)).ToList());
    }

    [Fact]
    public void FindWriterEndsBeforeTheInstructionThatLastChangedAValue()
    {
        var debugger = Debug(Counting);
        debugger.Do(Goal.Run(600_001));

        Assert.Equal((Outcome.NotFound, 600_001), (debugger.Do(Goal.FindWriter(Location.Cell(9000))), debugger.Step));
        Assert.Equal((Outcome.NotFound, 600_001), (debugger.Do(Goal.FindWriter(Location.Register(99))), debugger.Step));
        Assert.Equal((Outcome.Done, 599_999, 3), (debugger.Do(Goal.FindWriter(Location.Cell(5000))), debugger.Step, debugger.Line()));
        Assert.Equal(
            (Outcome.Done, 599_998, 2), (debugger.Do(Goal.FindWriter(Location.Register(1))), debugger.Step, debugger.Line()));
        Assert.Equal((Outcome.Done, 0), (debugger.Do(Goal.FindWriter(Location.Cell(debugger.AddressOf("once")))), debugger.Step));
    }

    [Fact]
    public void AWriteThatWasUndoneIsFoundEvenAfterRestoring()
    {
        var debugger = Debug("INC /9000\nDEC /9000\nx: BR /x");
        debugger.Do(Goal.Run(400_000));
        var copy = Debugger.Restore(debugger.Machine, debugger.Program, debugger.Options, debugger.Save());

        Assert.Equal((Outcome.Done, 1), (copy.Do(Goal.FindWriter(Location.Cell(9000))), copy.Step));
    }

    [Fact]
    public void AMoveThroughHistoryShowsNothingUntilItEndsAndCanBeCancelled()
    {
        var debugger = Debug(Counting);
        debugger.Do(Goal.Run(100_000));
        var before = debugger.Capture();
        debugger.Start(Goal.Seek(50_000));

        Assert.Equal((Outcome.Working, 100_000), (debugger.Advance(1000).Outcome, debugger.Step));
        AssertSame(debugger.Machine, before, debugger.Capture());
        AssertSame(
            debugger.Machine,
            before,
            Debugger.Restore(debugger.Machine, debugger.Program, debugger.Options, debugger.Save()).Capture());
        debugger.Cancel();
        AssertSame(debugger.Machine, before, debugger.Capture());
    }

    [Fact]
    public void ReplayDoesNotRepeatNotices()
    {
        var debugger = Debug("MOVE #3, .SP\nPUSH #0\nHALT");
        debugger.Do(Goal.Run(100));
        Assert.NotEmpty(debugger.TakeNotices());

        debugger.Do(Goal.Seek(0));
        debugger.Do(Goal.Run(100));

        Assert.Empty(debugger.TakeNotices());
    }

    [Fact]
    public void AnyStepOfALongRunIsAFewSlicesAway()
    {
        var debugger = Debug(Counting);
        debugger.Do(Goal.Run(12_000_000));

        Assert.InRange(debugger.Timeline.Bytes, 1, 100_000);
        Assert.InRange(debugger.Save().Length, 1, 1000);
        Assert.All([11_999_999, 5_999_999, 3_100_000, 17], step =>
        {
            debugger.Start(Goal.Seek(step));

            Assert.Contains(Outcome.Done, Enumerable.Range(0, 20).Select(_ => debugger.Advance(200_000).Outcome));
            Assert.Equal((step, (uint)(step + 1) / 3 % 65_536), (debugger.Step, debugger.Capture().Registers[1]));
        });
    }

    [Theory]
    [InlineData(300_000, false)]
    [InlineData(100_000, true)]
    public void HistoryThinsOutBeforeItForgetsItsStart(int bytes, bool forgets)
    {
        var (debugger, straight) = (Debug(Scribbling, new() { HistoryBytes = bytes }), Debug(Scribbling));
        debugger.Do(Goal.Run(forgets ? 8_000_000 : 2_000_000));
        debugger = Debugger.Restore(debugger.Machine, debugger.Program, debugger.Options, debugger.Save());
        var first = debugger.Capture().FirstStep;
        debugger.Do(Goal.Seek(first + 10));
        straight.Do(Goal.Run(first + 10));

        Assert.Equal(forgets, first > 0);
        Assert.InRange(debugger.Timeline.Bytes, 0, bytes + 140_000);
        AssertSame(debugger.Machine, straight.Capture(), debugger.Capture(), exceptTimeline: true);
        Assert.Equal((Outcome.HistoryStart, first), (debugger.Do(Goal.RunBack), debugger.Step));
    }

    [Fact]
    public void EventsAndOutputCountTowardTheHistoryLimit()
    {
        var debugger = Debug("x: INSTR /5000\nWRSTR /5000\nBR /x", new() { HistoryBytes = 200_000, ConsoleCharacters = 10_000 });
        debugger.Start(Goal.Run(long.MaxValue));
        for (var i = 0; i < 1000; i++)
        {
            debugger.Type(new string('x', 500));
            debugger.Finish();
        }

        Assert.InRange(debugger.Timeline.Bytes, 0, 300_000);
        Assert.InRange(debugger.Capture().FirstStep, 1, debugger.Step);
    }

    [Fact]
    public void EndlessOutputLeavesASmallHistoryThatStillRewindsTheConsole()
    {
        const string Printing = "x: INC .R1\nWRINT .R1\nWRSTR /t\nBR /x\nt: DATA \" and so on, and so on, and on and on and on\"";
        var (debugger, straight) = (Debug(Printing), Debug(Printing));
        debugger.Do(Goal.Run(3_000_000));
        Assert.InRange(debugger.Timeline.Bytes, 0, 5_000_000);
        var packed = debugger.Timeline.Checkpoints.First(checkpoint => checkpoint != checkpoint.Unpacked());

        debugger.Do(Goal.Seek(packed.Step + 1));
        straight.Do(Goal.Run(packed.Step + 1));

        AssertSame(debugger.Machine, straight.Capture(), debugger.Capture(), exceptTimeline: true);
        AssertSame(
            debugger.Machine,
            debugger.Capture(),
            Debugger.Restore(debugger.Machine, debugger.Program, new(), debugger.Save()).Capture());
    }

    [Fact]
    public void DamagedOrForeignBytesAreRefused()
    {
        var debugger = Answered("5");
        var saved = debugger.Save();
        IEnumerable<byte[]> damaged =
            saved.SelectMany((value, i) => new byte[][] { saved[..i], [.. saved[..i], (byte)(value ^ 4), .. saved[(i + 1)..]] });

        Assert.All(
            damaged,
            bytes => Assert.Throws<InvalidDataException>(() => Debugger.Restore(debugger.Machine, debugger.Program, new(), bytes)));
        Assert.Throws<InvalidDataException>(() => Debugger.Restore(debugger.Machine, Debug(Counting).Program, new(), saved));
    }

    private static Debugger Answered(string line)
    {
        var debugger = Debug(Echo);
        debugger.Do(Goal.Run(100));
        debugger.Type(line);
        debugger.Finish();
        return debugger;
    }
}
