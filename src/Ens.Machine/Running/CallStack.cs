using System.Runtime.CompilerServices;

namespace Ens.Machine;

/// <summary>
/// The calls under way, kept beside the program's own stack, where return addresses cannot be told from data.
/// It remembers only the innermost ones, so runaway recursion costs no memory.
/// </summary>
internal sealed class CallStack
{
    private const int Capacity = 256;

    private readonly CallFrame[] _ring = new CallFrame[Capacity];
    private int _remembered;

    public long Depth { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter(int from, int to)
    {
        _ring[Depth++ & (Capacity - 1)] = new(from, to);
        _remembered += _remembered < Capacity ? 1 : 0;
    }

    /// <summary>A return without a call is a program's way to jump, and changes nothing here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave()
    {
        Depth -= Depth > 0 ? 1 : 0;
        _remembered -= _remembered > 0 ? 1 : 0;
    }

    /// <summary>The remembered calls, innermost first.</summary>
    public IEnumerable<CallFrame> Innermost() =>
        Enumerable.Range(1, _remembered).Select(back => _ring[(Depth - back) & (Capacity - 1)]);

    public void Save(BinaryWriter writer)
    {
        writer.Write(Depth);
        writer.Write(_remembered);
        foreach (var (from, to) in Innermost())
        {
            writer.Write(from);
            writer.Write(to);
        }
    }

    public void Load(BinaryReader reader)
    {
        Depth = reader.ReadInt64();
        _remembered = reader.ReadInt32();
        for (var back = 1; back <= _remembered; back++)
        {
            _ring[(Depth - back) & (Capacity - 1)] = new(reader.ReadInt32(), reader.ReadInt32());
        }
    }
}
