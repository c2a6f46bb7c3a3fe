namespace Ens.Machine.VonNeumann;

/// <summary>Something that answers to a few consecutive addresses in place of memory.</summary>
/// <param name="chosenBase">The address that a setting or the program gave it, if any.</param>
/// <param name="defaultBase">Its address otherwise.</param>
/// <param name="size">How many addresses it takes.</param>
internal abstract class Device(int? chosenBase, int defaultBase, int size)
{
    /// <summary>The bit of a control register that lets the device interrupt.</summary>
    protected const int InterruptBit = 8;

    public int Base { get; } = chosenBase ?? defaultBase;

    public bool WasPlaced { get; } = chosenBase is not null;

    public bool Covers(int address) => (uint)(address - Base) < size;

    /// <summary>What a read would give, without its effects.</summary>
    public abstract int Peek(int offset);

    public virtual int Read(int offset) => Peek(offset);

    public abstract void Write(int offset, int value);

    public abstract void Save(BinaryWriter writer);

    public abstract void Load(BinaryReader reader);
}
