namespace Ens.Machine;

/// <summary>Finds the registers and cells that decide a loop's exit test, and whether they ever differ from one test to the next.</summary>
internal sealed class ExitTestStudy
{
    // How many instructions before the test are searched for the values that reach it.
    private const int Window = 16;

    private readonly Replay _ahead;
    private readonly int _address;
    private readonly AddressSet _stop;
    private readonly long _testStep;
    private readonly long _lastStep;
    private uint[]? _values;

    /// <param name="ahead">A run that is in the state that repeats.</param>
    /// <param name="test">The conditional jump.</param>
    /// <param name="period">The steps after which the state repeats.</param>
    public ExitTestStudy(Replay ahead, LoopStudy.Visit test, long period)
    {
        (_ahead, _address) = (ahead, test.Address);
        _stop = new([test.Address]);
        var roundsBefore = test.Offset >= Window ? 0 : (Window + period - 1) / period;
        _testStep = ahead.Cpu.Steps + (roundsBefore * period) + test.Offset;
        _lastStep = _testStep + period;
    }

    public int Address => _address;

    public List<Location> Reads { get; } = [];

    public bool ValuesChange { get; private set; }

    /// <summary>False when the slice ended first.</summary>
    public bool Advance()
    {
        if (_values is null)
        {
            if (!_ahead.RunTo(_testStep - Window))
            {
                return false;
            }

            FindReads();
            _values = [.. Reads.Select(Read)];
        }

        var cpu = _ahead.Cpu;
        while (!ValuesChange && cpu.Steps < _lastStep)
        {
            if (_ahead.Meter.IsSpent)
            {
                return false;
            }

            _ahead.Run(_lastStep - cpu.Steps, _stop);
            for (var i = 0; i < _values.Length && cpu.Pc == _address; i++)
            {
                ValuesChange |= Read(Reads[i]) != _values[i];
            }
        }

        return true;
    }

    /// <summary>Goes backward from the test, replacing the flags and intermediate registers by what they were computed from.</summary>
    private void FindReads()
    {
        var earlier = new Stack<DataUse>();
        for (var i = 0; i < Window; i++)
        {
            earlier.Push(_ahead.Traced.DataUseOfNext());
            _ahead.Step();
        }

        List<Location> open = [.. _ahead.Traced.DataUseOfNext().Reads];
        List<Location> found = [];
        foreach (var use in earlier)
        {
            var written = open.FindAll(use.Writes.Contains);
            open.RemoveAll(written.Contains);
            foreach (var location in written)
            {
                if (location == DataUse.Flags || (use.IsIntermediate && location.IsRegister && use.Reads.Length > 0))
                {
                    open.AddRange(use.Reads);
                }
                else
                {
                    found.Add(location);
                }
            }
        }

        Reads.AddRange(found.Concat(open).Where(Exists).Distinct());
    }

    private bool Exists(Location location) => location.Index >= 0 && (location.IsRegister || location.Index < _ahead.Cpu.Memory.Cells);

    private uint Read(Location location) =>
        location.IsRegister ? _ahead.Cpu.GetRegister(location.Index) : _ahead.Cpu.Memory.Read(location.Index);
}
