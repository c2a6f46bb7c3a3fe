using System.Runtime.CompilerServices;

namespace Ens.Machine.Reg32;

/// <summary>Bytes kept as little-endian words, so that an aligned word, the usual access, takes one page lookup.</summary>
internal sealed class ByteMemory() : PagedMemory(Size)
{
    public const int Size = 1 << 24;

    private readonly GrowingMemory _words = new(Size / sizeof(uint));
    private MemorySnapshot? _snapshot;

    /// <summary>Whether every byte of an access lies in memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds(int address, int bytes) => (uint)address <= Size - (uint)bytes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override uint Read(int address) => (byte)(_words[address >> 2] >> Shift(address));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override void Write(int address, uint value) =>
        _words[address >> 2] = (_words[address >> 2] & ~(0xFFu << Shift(address))) | ((value & 0xFF) << Shift(address));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint ReadWord(int address) => (address & 3) == 0
        ? _words[address >> 2]
        : (_words[address >> 2] >> Shift(address)) | (_words[(address >> 2) + 1] << (32 - Shift(address)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteWord(int address, uint value)
    {
        if ((address & 3) == 0)
        {
            _words[address >> 2] = value;
        }
        else
        {
            WriteUnaligned(address, value);
        }
    }

    public override MemorySnapshot Snapshot()
    {
        var pages = _words.Snapshot().Pages;
        return _snapshot = _snapshot?.Pages == pages ? _snapshot : new(sizeof(byte), pages);
    }

    public override void Restore(MemorySnapshot snapshot) => _words.Restore((_snapshot = snapshot) with { CellBytes = sizeof(uint) });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Shift(int address) => 8 * (address & 3);

    private void WriteUnaligned(int address, uint value)
    {
        for (var i = 0; i < sizeof(uint); i++)
        {
            Write(address + i, value >> (8 * i));
        }
    }
}
