namespace Ens.Machine;

/// <summary>Notices instructions that change some cells or registers, by looking after each one.</summary>
internal sealed class Watch(Playhead head, Location[] locations)
{
    private readonly uint[] _values = new uint[locations.Length];
    private int _edits;

    public int Count => locations.Length;

    /// <summary>What the first location held when it was last looked at.</summary>
    public uint FirstValue => _values[0];

    /// <summary>Takes the present values as the ones to compare with.</summary>
    public void Reset()
    {
        _edits = head.Edits;
        HasChanged();
    }

    /// <summary>Call before each instruction: a person's edit is not the program's doing.</summary>
    public void Prepare()
    {
        head.ReplayDueEvents();
        if (_edits != head.Edits)
        {
            Reset();
        }
    }

    public bool HasChanged()
    {
        var changed = false;
        for (var i = 0; i < locations.Length; i++)
        {
            var (isRegister, index) = locations[i];
            var value = isRegister ? head.Cpu.GetRegister(index) : head.Cpu.Memory.Read(index);
            changed |= value != _values[i];
            _values[i] = value;
        }

        return changed;
    }

    /// <summary>False when nothing can have changed between two checkpoints, because they share the watched pages.</summary>
    public bool MayChangeBetween(Checkpoint earlier, Checkpoint later) => locations.Any(location =>
        location.IsRegister || earlier.Memories[0].PageAt(location.Index) != later.Memories[0].PageAt(location.Index));
}
