namespace Ens.Machine;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, its state can be saved and its sequence is fixed for ever.</summary>
internal sealed class SeededRandom(int seed)
{
    private ulong _state = (ulong)seed;

    public void Reseed(int value) => _state = (ulong)value;

    /// <summary>A number from 0 to <paramref name="most"/>, both included.</summary>
    public uint Next(uint most)
    {
        var mixed = _state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return (uint)((mixed ^ (mixed >> 31)) % (most + 1UL));
    }

    public void Save(BinaryWriter writer) => writer.Write(_state);

    public void Load(BinaryReader reader) => _state = reader.ReadUInt64();
}
