namespace Ens.Machine;

/// <summary>An instruction of the program that changed a cell.</summary>
internal sealed record Writer(int Address, long Step, Flow Flow);

/// <summary>Replays a run up to a mishap, to find the instruction that last changed the cells which the mishap suspects.</summary>
internal sealed class WriterSearch(Replay replay, ProgramLayout layout, Mishap mishap, int firstCell)
{
    /// <summary>Null when the last change was not made by one of the program's own instructions.</summary>
    public Writer? Writer { get; private set; }

    public bool SawChange { get; private set; }

    /// <summary>False when the slice ended first.</summary>
    public bool Advance()
    {
        var cpu = replay.Cpu;
        while (cpu.Steps < mishap.Step)
        {
            if (replay.Meter.IsSpent)
            {
                return false;
            }

            replay.ApplyDueEvents();
            var (address, step, depth) = (cpu.Pc, cpu.Steps, cpu.Calls.Depth);
            var before = ReadCells();
            var isSourceInstruction = layout.IsInstruction(address) && !layout.HasChanged(cpu, address);
            if (!replay.Step())
            {
                break;
            }

            if (ReadCells() != before)
            {
                SawChange = true;
                Writer = isSourceInstruction ? Identify(address, step, enteredRoutine: cpu.Calls.Depth > depth) : null;
            }
        }

        return true;
    }

    private Writer? Identify(int address, long step, bool enteredRoutine)
    {
        // An interrupt pushes at the end of a step, and the instruction of that step is not to blame for it.
        var flow = layout.PreviewLoaded(address).Flow;
        return enteredRoutine && flow != Flow.Call ? null : new(address, step, flow);
    }

    private ulong ReadCells()
    {
        var memory = replay.Cpu.Memory;
        ulong value = memory.Read(firstCell);
        return mishap.SuspectCells > 1 ? (value << 32) | memory.Read((firstCell + 1) % memory.Cells) : value;
    }
}
