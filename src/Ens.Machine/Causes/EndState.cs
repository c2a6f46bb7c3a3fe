namespace Ens.Machine;

/// <summary>
/// The state in which a run stopped, to compare others with. Devices and input are left out: a loop that reads them is
/// rejected by <see cref="LoopStudy"/>, and one that only writes them does not depend on them.
/// </summary>
internal sealed class EndState
{
    // In plain instructions: taking a snapshot of one page, comparing it, and copying it at the next write.
    private const int CostOfPage = 200;

    private readonly uint[] _registers;
    private readonly bool[] _flags;
    private readonly (int Calls, int Data) _stacks;
    private readonly MemorySnapshot[] _memories;

    // What differed last time usually differs again, so it is compared first.
    private int _differentRegister;
    private (int Memory, int Address, uint Value)? _differentCell;

    public EndState(RecordedRun run, Replay atEnd)
    {
        var cpu = atEnd.Cpu;
        (Step, Pc) = (cpu.Steps, cpu.Pc);
        _registers = new uint[run.Machine.Registers.Count];
        for (var i = 0; i < _registers.Length; i++)
        {
            _registers[i] = cpu.GetRegister(i);
        }

        _flags = new bool[run.Machine.Flags.Count];
        for (var i = 0; i < _flags.Length; i++)
        {
            _flags[i] = cpu.GetFlag(i);
        }

        _stacks = (atEnd.Traced.CallStackPosition, atEnd.Traced.DataStackPosition);
        _memories = run.End.Memories;
    }

    public long Step { get; }

    public int Pc { get; }

    public bool Matches(Replay replay)
    {
        var cpu = replay.Cpu;
        return cpu.GetRegister(_differentRegister) == _registers[_differentRegister]
            && (_differentCell is not var (memory, address, value) || cpu.Memories[memory].Read(address) == value)
            && RegistersMatch(cpu)
            && _stacks == (replay.Traced.CallStackPosition, replay.Traced.DataStackPosition)
            && MemoriesMatch(cpu, replay.Meter);
    }

    private bool RegistersMatch(Cpu cpu)
    {
        for (var i = 0; i < _registers.Length; i++)
        {
            if (cpu.GetRegister(i) != _registers[i])
            {
                _differentRegister = i;
                return false;
            }
        }

        for (var i = 0; i < _flags.Length; i++)
        {
            if (cpu.GetFlag(i) != _flags[i])
            {
                return false;
            }
        }

        return true;
    }

    private bool MemoriesMatch(Cpu cpu, WorkMeter meter)
    {
        for (var i = 0; i < _memories.Length; i++)
        {
            var now = cpu.Memories[i].Snapshot();
            meter.Left -= now.Pages.Length * CostOfPage;
            using var changes = now.ChangesFrom(_memories[i]).GetEnumerator();
            if (changes.MoveNext())
            {
                var (address, atEnd, _) = changes.Current;
                _differentCell = (i, address, atEnd);
                return false;
            }
        }

        return true;
    }
}
