using static Ens.Machine.Tests.Debugging.States;

namespace Ens.Machine.Tests.Debugging;

/// <summary>A frame is written as the line to which it returns and then its entries. An asterisk marks the return address.</summary>
[Trait("Area", "Debugger")]
public sealed class FrameTests
{
    // The argument and the local both equal the return address, 4, so no search for that value could divide this stack.
    private const string Lookalikes = "PUSH #4\nCALL /f\nHALT\nf: MOVE .SP, .IX\nPUSH #4\nHALT";

    [Theory]
    [InlineData("ens2025", Lookalikes, "line 3: #0[.IX]=4 *#1[.IX]=4 | main: #2[.IX]=4")]
    [InlineData("ens2001", Lookalikes, "line 3: #0[.IX]=4 *#1[.IX]=4 | main: #2[.IX]=4")]
    [InlineData("ens2025", "CALL /f\nHALT\nf: CALL /g\nRET\ng: HALT", "line 4: *#1[.SP]=5 | line 2: *#2[.SP]=2")]
    [InlineData("ens2001", "CALL /f\nHALT\nf: HALT", "line 2: *SP+1=2")]
    [InlineData("sapiens", "LDA #9\nPUSH\nJSR f\nHLT\nf: PUSH\nHLT\nEND 0", "line 4: SP+0=9 *SP+1=6 *SP+2=0 | main: SP+3=9")]
    [InlineData("vonneumann", ".CODIGO\nCALL f\nNOP\nf: PUSH R6\nMOV R6, R7\nPUSH R0\nJMP -1\nFIN", "line 3: R6-1=0 R6+0=0 *R6+1=257")]
    [InlineData("reg32", "PUSH r0\nCALL f\nEND\nf: MOV r1, 7\nPUSH r1\nEND", "line 3: =7 | main: =0")]
    [InlineData("reg32", "CALL f\nEND\nf: END", "line 2:")]
    [InlineData("mv2021", "STOP", "")]
    [InlineData("ens2025", "CALL /f\nHALT\nf: POP .R1\nHALT", "lost line 2:")]
    [InlineData("ens2025", "CALL /f\nHALT\nf: MOVE #3, #1[.SP]\nHALT", "lost line 3: *#1[.SP]=3")]
    public void EachCallHasAFrameThatEndsAtItsReturnAddress(string machine, string source, string expected)
    {
        var debugger = Debug(source, machine: machine);
        debugger.Do(Goal.Run(20));

        Assert.Equal(expected, Describe(debugger, debugger.Capture()));
    }

    [Theory]
    [InlineData("ens2025", "line 3: #1[.IX]=4 *#0[.IX]=4 | main: #-1[.IX]=4")]
    [InlineData("ens2001", "line 3: #0[.IX]=4 *#-1[.IX]=4 | main: #-2[.IX]=4")]
    public void AStackThatGrowsUpwardsHasItsArgumentsAtNegativeOffsets(string machine, string expected)
    {
        var debugger = Debug(Lookalikes, new() { Settings = new Dictionary<string, string> { ["stack"] = "up" } }, machine);
        debugger.Do(Goal.Run(20));

        Assert.Equal(expected, Describe(debugger, debugger.Capture()));
    }

    [Fact]
    public void FramesSurviveSavingAndReachAViewer()
    {
        var debugger = Debug(Lookalikes);
        debugger.Do(Goal.Run(4));
        var restored = Debugger.Restore(debugger.Machine, debugger.Program, debugger.Options, debugger.Save());
        var blank = MachineState.Blank(debugger.Machine);

        var seen = Follow(blank, restored.Capture().DeltaFrom(blank));

        Assert.Equal("line 3: #0[.IX]=4 *#1[.IX]=4 | main: #2[.IX]=4", Describe(debugger, seen));
    }

    [Fact]
    public void AViewerOfEachStepSeesTheSameFrames()
    {
        var debugger = Debug("PUSH #1\nCALL /f\nCALL /f\nHALT\nf: PUSH #2\nCALL /g\nPOP .R1\ng: RET");
        var seen = MachineState.Blank(debugger.Machine);

        foreach (var goal in Enumerable.Repeat(Goal.Step, 10).Concat(Enumerable.Repeat(Goal.StepBack, 10)))
        {
            debugger.Do(goal);
            seen = Follow(seen, debugger.Capture().DeltaFrom(seen));

            Assert.Equal(Describe(debugger, debugger.Capture()), Describe(debugger, seen));
        }
    }

    [Fact]
    public void RunawayRecursionAndHugeFramesAreCutShort()
    {
        var debugger = Debug("f: SUB .SP, #100\nMOVE .A, .SP\nCALL /f");
        debugger.Do(Goal.Run(302));

        var frames = StackFrames.Of(debugger.Machine, debugger.Program, debugger.Capture());

        Assert.Equal(16, frames.Count);
        Assert.All(frames, frame => Assert.Equal((101, 24, true), (frame.Size, frame.Entries.Count, frame.Entries[^1].IsReturnAddress)));
    }

    private static string Describe(Debugger debugger, MachineState state) =>
        string.Join(" | ", StackFrames.Of(debugger.Machine, debugger.Program, state).Select(frame =>
        {
            var title = frame.Call is null ? "main" : $"line {ProgramMap.Of(debugger.Program).LineAt(frame.ReturnsTo)}";
            var entries = frame.Entries.Select(entry => $" {(entry.IsReturnAddress ? "*" : "")}{entry.Offset}={entry.Value}");
            return $"{(frame.HasLostReturn ? "lost " : "")}{title}:{string.Concat(entries)}";
        }));
}
