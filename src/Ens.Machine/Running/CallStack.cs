using System.Runtime.CompilerServices;

namespace Ens.Machine;

/// <summary>
/// The calls under way, kept beside the program's own stack, where return addresses cannot be told from data.
/// It remembers only the innermost ones, so runaway recursion costs no memory.
/// </summary>
internal sealed class CallStack
{
    /// <summary>The stack pointer of a call that was saved before these were recorded.</summary>
    public const int UnknownPointer = int.MinValue;

    private const int Capacity = 256;

    private readonly (CallFrame Call, int Pointer)[] _ring = new (CallFrame, int)[Capacity];

    public long Depth { get; private set; }

    /// <summary>How many of the innermost calls <see cref="Peek"/> knows.</summary>
    public int Remembered { get; private set; }

    /// <summary>Notes a call, with the stack pointer as it is once the return address has been pushed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter(int from, int to, int stackPointer)
    {
        _ring[Depth++ & (Capacity - 1)] = (new(from, to), stackPointer);
        Remembered += Remembered < Capacity ? 1 : 0;
    }

    /// <summary>A return with no call under way is used as a jump, so it changes nothing here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave()
    {
        Depth -= Depth > 0 ? 1 : 0;
        Remembered -= Remembered > 0 ? 1 : 0;
    }

    public CallFrame Peek(int fromTop) => At(fromTop).Call;

    public int StackPointerAt(int fromTop) => At(fromTop).Pointer;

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
        for (var i = 0; i < Remembered; i++)
        {
            At(i) = (new(reader.ReadInt32(), reader.ReadInt32()), UnknownPointer);
        }
    }

    /// <summary>The stack pointers end a saved state, so a state that was saved without them still loads.</summary>
    public void SavePointers(BinaryWriter writer)
    {
        for (var i = 0; i < Remembered; i++)
        {
            writer.Write(At(i).Pointer);
        }
    }

    public void LoadPointers(BinaryReader reader)
    {
        for (var i = 0; i < Remembered && reader.BaseStream.Position < reader.BaseStream.Length; i++)
        {
            At(i).Pointer = reader.ReadInt32();
        }
    }

    private ref (CallFrame Call, int Pointer) At(int fromTop) => ref _ring[(Depth - 1 - fromTop) & (Capacity - 1)];
}
