namespace Ens.Machine;

/// <summary>A CPU at one moment. It shares memory pages with the CPU and never changes.</summary>
/// <param name="Saved">What <see cref="Cpu.Save"/> wrote.</param>
/// <param name="Memories">The CPU's memories.</param>
internal sealed record CpuState(byte[] Saved, MemorySnapshot[] Memories)
{
    public static CpuState Of(Cpu cpu)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        cpu.Save(writer);
        return new(bytes.ToArray(), [.. cpu.Memories.Select(memory => memory.Snapshot())]);
    }

    public void CopyTo(Cpu cpu)
    {
        for (var i = 0; i < Memories.Length; i++)
        {
            cpu.Memories[i].Restore(Memories[i]);
        }

        using var reader = new BinaryReader(new MemoryStream(Saved));
        cpu.Load(reader);
    }
}
