using System.Runtime.CompilerServices;

namespace Ens.Machine;

/// <summary>The work left in the present slice of a search, in plain instructions.</summary>
internal sealed class WorkMeter
{
    public long Left { get; set; }

    public bool IsSpent => Left <= 0;
}

/// <summary>A private CPU that repeats a run. It applies the logged events at their steps and discards the output.</summary>
internal sealed class Replay(Cpu cpu, IReadOnlyList<OutsideEvent> events, WorkMeter meter)
{
    // Costs in plain instructions: stopping the CPU to look at it, and handling one character, cell or pixel of output.
    private const int CostOfStop = 10;
    private const int CostOfOutput = 4;

    private int _applied;
    private long _nextEventStep = events.Count > 0 ? events[0].Step : long.MaxValue;
    private bool _isStuck;

    public Cpu Cpu => cpu;

    public ITraceable Traced { get; } = (ITraceable)cpu;

    public WorkMeter Meter => meter;

    /// <summary>Applies what people did at this step. Call it before looking at the next instruction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ApplyDueEvents()
    {
        while (_nextEventStep <= cpu.Steps)
        {
            ApplyNextEvent();
        }
    }

    /// <summary>Runs one instruction; false when the program has ended or waits for input that it never got.</summary>
    public bool Step() => Run(1, AddressSet.Empty);

    /// <summary>Runs at most <paramref name="most"/> instructions at full speed, with the same result as <see cref="Step"/>.</summary>
    public bool Run(long most, AddressSet breakpoints)
    {
        ApplyDueEvents();
        var budget = Math.Min(Math.Min(most, _nextEventStep - cpu.Steps), Math.Max(meter.Left, 1));
        Execute((int)budget, breakpoints);
        return !_isStuck || (_nextEventStep == cpu.Steps && !cpu.Halted && cpu.Fault is null);
    }

    /// <summary>Runs toward <paramref name="step"/>; false when the slice ended first.</summary>
    public bool RunTo(long step)
    {
        while (cpu.Steps < step)
        {
            if (meter.IsSpent)
            {
                return false;
            }

            if (!Run(step - cpu.Steps, AddressSet.Empty))
            {
                break;
            }
        }

        return true;
    }

    private void ApplyNextEvent()
    {
        var due = events[_applied++];
        if (due.AfterAttempt && !_isStuck)
        {
            Execute(1, AddressSet.Empty);
        }

        due.ApplyTo(cpu);
        _isStuck = false;
        _nextEventStep = _applied < events.Count ? events[_applied].Step : long.MaxValue;
    }

    private void Execute(int budget, AddressSet breakpoints)
    {
        var from = cpu.Steps;
        _isStuck = cpu.Run(budget, breakpoints) is StopReason.NeedsInput or StopReason.Halted or StopReason.Fault;
        meter.Left -= cpu.Steps - from + CostOfStop + ((long)cpu.InputOutputWork * CostOfOutput);
        if (cpu.Output.Length > 0)
        {
            meter.Left -= cpu.Output.Length;
            cpu.Output.Clear();
        }

        cpu.Notices.Clear();
    }
}
