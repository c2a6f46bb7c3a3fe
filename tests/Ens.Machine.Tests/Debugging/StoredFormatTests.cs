using Ens.Machine.Tests.Properties;
using static Ens.Machine.Tests.Debugging.States;

namespace Ens.Machine.Tests.Debugging;

/// <summary>
/// Runs saved by version 1 of the format, which servers hold in their databases. If a sample stops restoring, mend the code
/// and keep the sample. <c>ADD_SAMPLES=1</c> writes the sample of a new machine.
/// </summary>
[Trait("Area", "Debugger")]
public sealed class StoredFormatTests
{
    private static readonly DebuggerOptions _options = new() { Seed = 2025 };

    public static TheoryData<string> Machines => Seeded.Machines;

    [Theory]
    [MemberData(nameof(Machines))]
    public void AStoredRunRestoresWithItsPastAndItsFuture(string id)
    {
        var fresh = Play(id);
        var restored = Debugger.Restore(fresh.Machine, fresh.Program, _options, Sample(id, fresh));
        void Both(Action<Debugger> act)
        {
            act(fresh);
            act(restored);
            Assert.Equal((fresh.Wanted, fresh.RecordedInput), (restored.Wanted, restored.RecordedInput));
            AssertSame(fresh.Machine, fresh.Capture(), restored.Capture());
        }

        var saved = restored.Capture();
        AssertSame(fresh.Machine, fresh.Capture(), saved);
        Assert.InRange(saved.Step, 10, saved.LastStep - 1);
        Assert.Contains(restored.Timeline.Events, happened => happened.Kind == EventKind.Line);
        Assert.Equal(fresh.Machine.Devices.Count > 0, restored.Timeline.Events.Any(happened => happened.Kind == EventKind.Device));

        for (var step = saved.Step; step > 0; step--)
        {
            Both(debugger => debugger.Do(Goal.StepBack));
        }

        Assert.Equal(0, restored.Step);
        for (var step = 0; step < saved.LastStep; step++)
        {
            Both(debugger => debugger.Do(Goal.Step));
        }

        Assert.Equal(saved.LastStep, restored.Step);
    }

    // Going back replays from the first checkpoint, so only running on shows whether the current one was read rightly.
    [Theory]
    [MemberData(nameof(Machines))]
    public void AStoredRunGoesOnFromWhereItWasSaved(string id)
    {
        var fresh = Play(id);
        var restored = Debugger.Restore(fresh.Machine, fresh.Program, _options, Sample(id, fresh));

        foreach (var debugger in new[] { fresh, restored })
        {
            Interact(debugger, '9');
            debugger.Do(Goal.Run(60));
        }

        Assert.Null(restored.Fault);
        AssertSame(fresh.Machine, fresh.Capture(), restored.Capture());
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void AnEarlierVersionIsReadThroughItsUpgradeStep(string id)
    {
        var fresh = Play(id);

        var upgraded = NextFormat(fresh).Read(Sample(id, fresh), _options.HistoryBytes);

        Assert.Equal((fresh.Step, new Overwrite(5, 6)), (upgraded.Current.Step, upgraded.FaultCause));
    }

    [Fact]
    public void AnUpgradedRunIsWrittenInTheNewVersionAndNotUpgradedAgain()
    {
        var fresh = Play("ens2025");
        var next = NextFormat(fresh);

        var written = next.Write(next.Read(Sample("ens2025", fresh), _options.HistoryBytes) with { FaultCause = null });

        Assert.Null(next.Read(written, _options.HistoryBytes).FaultCause);
        Assert.Throws<InvalidDataException>(() => Debugger.Restore(fresh.Machine, fresh.Program, _options, written));
    }

    /// <summary>The format with one more step, which replaces the "no overwrite" byte at the body's end with an overwrite.</summary>
    private static SavedRunFormat NextFormat(Debugger debugger)
    {
        var cpu = debugger.Machine.CreateCpu(debugger.Program, new() { Seed = _options.Seed, Live = true });
        var present = new SavedRunFormat(debugger.Machine, debugger.Program, cpu);
        SavedRunUpgrade addOverwrite = (_, body) => [.. body[..^1], 1, .. BitConverter.GetBytes(5L), .. BitConverter.GetBytes(6)];
        return new(debugger.Machine, debugger.Program, cpu) { Upgrades = [.. present.Upgrades, addOverwrite] };
    }

    private static string Fixture(string name) => Repository.PathOf("tests", "Ens.Machine.Tests", "Debugging", "Fixtures", name);

    private static byte[] Sample(string id, Debugger fresh)
    {
        var path = Fixture($"{id}.v1.saved");
        if (Environment.GetEnvironmentVariable("ADD_SAMPLES") == "1" && !File.Exists(path))
        {
            File.WriteAllBytes(path, fresh.Save());
        }

        return File.ReadAllBytes(path);
    }

    /// <summary>The session that the samples hold. It ends a little in its own past, with input still unread.</summary>
    private static Debugger Play(string id)
    {
        var debugger = Debug(File.ReadAllText(Fixture($"{MachineCatalogue.Find(id)!.DialectOf ?? id}.asm")), _options, id);
        foreach (var digit in "345")
        {
            debugger.Do(Goal.Run(40));
            Interact(debugger, digit);
        }

        debugger.SetCell(1000, 77);
        debugger.Do(Goal.Run(7));
        debugger.Do(Goal.Seek(debugger.Step - 2));
        return debugger;
    }

    private static void Interact(Debugger debugger, char digit)
    {
        debugger.Type($"{digit}");
        debugger.Type($"1{digit}");
        foreach (var device in debugger.Machine.Devices)
        {
            debugger.UseDevice(device, DeviceAction.Set, digit);
            debugger.UseDevice(device, DeviceAction.Press, 0);
            debugger.UseDevice(device, DeviceAction.Key, digit);
        }
    }
}
