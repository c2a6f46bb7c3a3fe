namespace Ens.Machine;

/// <summary>All that is needed to run a program again up to the point where it stopped.</summary>
/// <param name="Machine">The machine.</param>
/// <param name="Program">The program.</param>
/// <param name="Options">The options of its CPU.</param>
/// <param name="Rewind">Puts a new CPU into the state from which the replay starts.</param>
/// <param name="Events">What people did after that state, in order.</param>
/// <param name="End">The state in which the run stopped.</param>
internal sealed record RecordedRun(
    MachineDefinition Machine,
    ProgramImage Program,
    CpuOptions Options,
    Action<Cpu> Rewind,
    IReadOnlyList<OutsideEvent> Events,
    CpuState End)
{
    /// <summary>The step before which nothing is examined: history starts there, or a person last edited the machine there.</summary>
    public long FirstStep { get; init; }

    /// <summary>A run with no person at it; null when it read more input than was kept.</summary>
    /// <param name="run">A run that has ended.</param>
    /// <param name="machine">Its machine.</param>
    /// <param name="program">Its program.</param>
    /// <param name="prepare">What was done to its CPU before the first step.</param>
    public static RecordedRun? Of(HeadlessRun run, MachineDefinition machine, ProgramImage program, Action<Cpu>? prepare = null)
    {
        if (run.InputRead() is not { } input)
        {
            return null;
        }

        return new(machine, program, run.Cpu.Options, Rewind, Events: [], CpuState.Of(run.Cpu));

        void Rewind(Cpu cpu)
        {
            prepare?.Invoke(cpu);
            cpu.Input.Append(input);
            if (run.Cpu.Input.IsClosed)
            {
                cpu.Input.Close();
            }
        }
    }

    public Cpu NewCpu() => Machine.CreateCpu(Program, Options);

    public Replay ReplayFromStart(WorkMeter meter)
    {
        var cpu = NewCpu();
        Rewind(cpu);
        return new(cpu, Events, meter);
    }

    /// <summary>Shows what the program would have done next, with no more input.</summary>
    public Replay ContinueFromEnd(WorkMeter meter)
    {
        var cpu = NewCpu();
        End.CopyTo(cpu);
        return new(cpu, [], meter);
    }
}
