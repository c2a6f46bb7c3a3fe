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

    public static AddressSet Empty { get; } = new([]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int address)
    {
        var members = _members;
        return (uint)address < (uint)members.Length && members[address];
    }
}
