namespace Ens.Machine;

/// <summary>The breakpoints and watchpoints. They may change during a run.</summary>
internal sealed class Stops(Playhead head, int codeAddresses)
{
    private int[] _addresses = [];

    public AddressSet Breakpoints { get; private set; } = AddressSet.Empty;

    public bool HasBreakpoints => _addresses.Length > 0;

    public Location[] WatchedCells { get; private set; } = [];

    public Watch Watch { get; private set; } = new(head, []);

    /// <summary>False until the run has been at its first instruction, where a breakpoint stops it only once.</summary>
    public bool HasStarted { get; set; }

    public void SetBreakpoints(IEnumerable<int> addresses) => Breakpoints = new(_addresses = InCode(addresses));

    public AddressSet BreakpointsAnd(long address) => new(InCode([.. _addresses, (int)address]));

    public void SetWatchpoints(IEnumerable<int> cells)
    {
        WatchedCells = [.. cells.Where(cell => cell >= 0 && cell < head.Cpu.Memory.Cells).Distinct().Select(Location.Cell)];
        Watch = new(head, WatchedCells);
        Watch.Reset();
    }

    private int[] InCode(IEnumerable<int> addresses) => [.. addresses.Where(address => address >= 0 && address < codeAddresses)];
}
