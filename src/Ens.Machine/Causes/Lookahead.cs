namespace Ens.Machine;

/// <summary>
/// Lets a copy of a stopped run go on at full speed, to learn whether its state comes round again and whether it leaves the
/// program's instructions. A run that does neither is only long, and needs no replay.
/// </summary>
internal sealed class Lookahead(Replay ahead, EndState end, ProgramLayout layout, long mostSteps)
{
    private AddressSet _stops = new(layout.CodeAddresses, address => address == end.Pc || !layout.IsInstruction(address));

    /// <summary>The number of steps after which the state is the same again, if it is.</summary>
    public long? Period { get; private set; }

    public bool LeavesInstructions { get; private set; }

    /// <summary>False when the slice ended first.</summary>
    public bool Advance()
    {
        var cpu = ahead.Cpu;
        while (!ahead.Meter.IsSpent)
        {
            if (!LeavesInstructions && !layout.IsInstruction(cpu.Pc))
            {
                LeavesInstructions = true;
                _stops = new([end.Pc]);
            }

            var steps = cpu.Steps - end.Step;
            if (steps > 0 && cpu.Pc == end.Pc && end.Matches(ahead))
            {
                Period = steps;
                return true;
            }

            if (steps >= mostSteps || !ahead.Run(mostSteps - steps, _stops))
            {
                return true;
            }
        }

        return false;
    }
}
