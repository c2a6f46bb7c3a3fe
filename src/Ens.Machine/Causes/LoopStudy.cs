namespace Ens.Machine;

/// <summary>Steps once round a loop whose state repeats, to learn its lines and the tests that never let it end.</summary>
internal sealed class LoopStudy(Replay ahead, ProgramLayout layout, long period)
{
    private readonly long _start = ahead.Cpu.Steps;
    private readonly bool[] _visited = new bool[layout.End];
    private readonly List<Visit> _visits = [];

    public long Period => period;

    /// <summary>True when input, a device, an interrupt or a random number could still end the loop.</summary>
    public bool DependsOnOutside { get; private set; }

    public bool HasReturn { get; private set; }

    /// <summary>The instruction on the loop's lowest line; null when it runs no instruction of the program.</summary>
    public Visit? Lowest => _visits.MinBy(visit => layout.LineAt(visit.Address));

    /// <summary>The same, leaving out the routines that the loop calls.</summary>
    public Visit Head => _visits.OrderBy(visit => visit.CallDepth).ThenBy(visit => layout.LineAt(visit.Address)).First();

    /// <summary>False when the slice ended first.</summary>
    public bool Advance()
    {
        var cpu = ahead.Cpu;
        while (cpu.Steps < _start + period && !DependsOnOutside)
        {
            if (ahead.Meter.IsSpent)
            {
                return false;
            }

            var (address, preview) = (cpu.Pc, ahead.Traced.PreviewNext());
            if (layout.IsInstruction(address) && !_visited[address])
            {
                _visited[address] = true;
                int[] ways = preview.Flow == Flow.Branch ? [preview.Next, ahead.Traced.DataUseOfNext().Target] : [];
                _visits.Add(new(address, cpu.Steps - _start, cpu.Calls.Depth, ways));
            }

            HasReturn |= preview.Flow == Flow.Return;
            DependsOnOutside = preview.DependsOnOutside || !ahead.Step();
        }

        return true;
    }

    /// <summary>
    /// A conditional jump with a way that the loop never takes. One in the loop itself is preferred to one in a routine that it
    /// calls, and one that would leave the loop's addresses to one that would not.
    /// </summary>
    public Visit? FindExitTest()
    {
        var depth = Head.CallDepth;
        var own = _visits.FindAll(visit => visit.CallDepth == depth);
        var (low, high) = (own.Min(visit => visit.Address), own.Max(visit => visit.Address));
        return _visits
            .Where(visit => Array.Exists(visit.Ways, way => (uint)way >= (uint)_visited.Length || !_visited[way]))
            .OrderBy(visit => visit.CallDepth)
            .ThenBy(visit => Array.Exists(visit.Ways, way => way < low || way > high) ? 0 : 1)
            .ThenBy(visit => layout.LineAt(visit.Address))
            .FirstOrDefault();
    }

    /// <summary>The first time that the loop ran an instruction.</summary>
    /// <param name="Address">The instruction.</param>
    /// <param name="Offset">The steps since the state that repeats.</param>
    /// <param name="CallDepth">The calls under way.</param>
    /// <param name="Ways">The two addresses that a conditional jump can go to; empty for any other instruction.</param>
    internal sealed record Visit(int Address, long Offset, long CallDepth, int[] Ways);
}
