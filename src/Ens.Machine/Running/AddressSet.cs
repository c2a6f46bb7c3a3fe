using System.Runtime.CompilerServices;

namespace Ens.Machine;

/// <summary>An immutable set of code addresses, cheap enough to test after every instruction.</summary>
internal readonly struct AddressSet
{
    private readonly bool[] _members;

    public AddressSet(IReadOnlyCollection<int> addresses)
    {
        // Not Max(), whose vector code would be compiled at every start of `ens run`.
        var end = 0;
        foreach (var address in addresses)
        {
            end = Math.Max(end, address + 1);
        }

        _members = new bool[end];
        foreach (var address in addresses)
        {
            _members[address] = true;
        }
    }

    /// <summary>The addresses below <paramref name="end"/> that pass a test.</summary>
    public AddressSet(int end, Func<int, bool> includes)
    {
        _members = new bool[end];
        for (var address = 0; address < end; address++)
        {
            _members[address] = includes(address);
        }
    }

    public static AddressSet Empty { get; } = new([]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int address)
    {
        var members = _members;
        return (uint)address < (uint)members.Length && members[address];
    }
}
