using static Ens.Machine.Tests.Debugging.States;

namespace Ens.Machine.Tests.Debugging;

[Trait("Area", "Debugger")]
public sealed class DeviceTests
{
    private const string ShowSwitches = "wait: IN 1\nOR #0\nJZ wait\nIN 0\nOUT 0\nJMP wait";

    [Fact]
    public void PollingAnIdleDeviceSleeps()
    {
        var debugger = Debug(ShowSwitches, machine: "sapiens");
        debugger.Start(Goal.Run(long.MaxValue));

        Assert.Equal(new(Outcome.Sleeping, 16), debugger.Advance(200_000));
        Assert.InRange(debugger.Step, 500, 700);
    }

    [Fact]
    public void ATimedWaitSleepsInARunButNotOnTheWayBack()
    {
        var debugger = Debug("LDA #5\nTRAP time\nNOP\nHLT\ntime: DW 250", machine: "sapiens");
        debugger.Start(Goal.Run(100));

        Assert.Equal([new(Outcome.Sleeping, 250), new(Outcome.Halted)], new[] { debugger.Advance(1000), debugger.Advance(1000) });
        debugger.Start(Goal.StepBack);
        Assert.Equal(new(Outcome.Done), debugger.Advance(1000));
    }

    [Fact]
    public void ADeviceActionRenewsTheAllowance()
    {
        var debugger = Debug(ShowSwitches, machine: "sapiens");
        debugger.Start(Goal.Run(100));
        debugger.Advance(60);
        debugger.UseDevice(DeviceKind.Switches, DeviceAction.Press, 0);

        Assert.Equal((Outcome.StepLimit, 160), (debugger.Finish(), debugger.Step));
    }

    [Fact]
    public void DevicesRewindAndTheirActionsReplay()
    {
        var debugger = Debug(ShowSwitches, machine: "sapiens");
        int Display() => debugger.Capture().Devices[debugger.Machine.Devices.ToList().IndexOf(DeviceKind.HexDisplay)][0];
        debugger.Do(Goal.Run(30));
        debugger.UseDevice(DeviceKind.Switches, DeviceAction.Set, 42);
        debugger.UseDevice(DeviceKind.Switches, DeviceAction.Press, 0);
        debugger.Do(Goal.Run(30));

        debugger.Do(Goal.Seek(10));
        Assert.Equal(0, Display());
        debugger.Do(Goal.Run(30));
        Assert.Equal(42, Display());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(200_000)]
    public void ClearingTheConsoleRewindsAndReachesViewers(int budget)
    {
        var debugger = Debug("LDA #4\nTRAP a\nLDA #0\nTRAP 0\nLDA #4\nTRAP b\nHLT\na: STRZ 'old'\nb: STRZ 'new'", machine: "sapiens");
        var viewer = debugger.Capture();
        string SeenAfter(Goal goal)
        {
            debugger.Do(goal, budget);
            debugger = Debugger.Restore(debugger.Machine, debugger.Program, debugger.Options, debugger.Save());
            return (viewer = Follow(viewer, debugger.Capture().DeltaFrom(viewer))).Console.ToString();
        }

        Goal[] goals = [Goal.Run(100), Goal.Seek(3), Goal.Step, Goal.StepBack, Goal.Seek(100)];

        Assert.Equal(["new", "old", "", "old", "new"], goals.Select(SeenAfter).ToList());
    }

    [Fact]
    public void AProgramCanPauseItself()
    {
        var debugger = Debug("mov ax, 1\nsys %F\nstop", machine: "mv2021");

        Assert.Equal((Outcome.ProgramPause, 2), (debugger.Do(Goal.Run(100)), debugger.Step));
        Assert.Equal(Outcome.Halted, debugger.Do(Goal.Run(100)));
    }
}
