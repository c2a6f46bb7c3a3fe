namespace Ens.Machine.Mv2021;

/// <summary>
/// The instructions that have run, laid out for the fast loop. Data is stored at DS or above and code runs below it,
/// so an entry can go stale only after DS has come down past it.
/// </summary>
internal sealed class InstructionCache
{
    private PreparedInstruction[] _entries = [];
    private int _used;

    /// <summary>One entry for each address up to the highest that has run; those not decoded yet are invalid.</summary>
    public ReadOnlySpan<PreparedInstruction> Entries => _entries.AsSpan(0, _used);

    /// <summary>Decodes the instruction at <paramref name="address"/>, unless that has been done.</summary>
    public PreparedInstruction Prepare(int address, PagedMemory<uint> memory)
    {
        if (address >= _entries.Length)
        {
            Array.Resize(ref _entries, Math.Min(Mv2021Machine.MemorySize, (2 * address) + 16));
        }

        _used = Math.Max(_used, address + 1);
        if (_entries[address].Operation == Operation.Invalid)
        {
            _entries[address] = new(Instruction.Decode(memory[address], out _));
        }

        return _entries[address];
    }

    /// <summary>Drops the entries from <paramref name="address"/> on, and says how many there were.</summary>
    public int ForgetFrom(int address)
    {
        var dropped = Math.Max(_used - Math.Max(address, 0), 0);
        _used -= dropped;
        _entries.AsSpan(_used, dropped).Clear();
        return dropped;
    }
}
