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

    public long Depth { get; private set; }

    /// <summary>How many of the innermost calls <see cref="Peek"/> knows.</summary>
    public int Remembered { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter(int from, int to)
    {
        _ring[Depth++ & (Capacity - 1)] = new(from, to);
        Remembered += Remembered < Capacity ? 1 : 0;
    }

    /// <summary>A return with no call under way is used as a jump, so it changes nothing here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave()
    {
        Depth -= Depth > 0 ? 1 : 0;
        Remembered -= Remembered > 0 ? 1 : 0;
    }

    public CallFrame Peek(int fromTop) => _ring[(Depth - 1 - fromTop) & (Capacity - 1)];

    public void Save(BinaryWriter writer)
    {
        writer.Write(Depth);
        writer.Write(Remembered);
        for (var i = 0; i < Remembered; i++)
        {
            var (from, to) = Peek(i);
            writer.Write(from);
            writer.Write(to);
        }
    }

    public void Load(BinaryReader reader)
    {
        Depth = reader.ReadInt64();
        Remembered = reader.ReadInt32();
        for (var back = 1; back <= Remembered; back++)
        {
            _ring[(Depth - back) & (Capacity - 1)] = new(reader.ReadInt32(), reader.ReadInt32());
        }
    }
}
