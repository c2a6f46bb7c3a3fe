using System.Runtime.CompilerServices;

namespace Ens.Machine.EnsFamily;

/// <summary>The instructions decoded lately, direct-mapped by address. Its size is fixed, whatever the program's.</summary>
internal struct InstructionCache
{
    private const int Capacity = 2048;

    private Slots _slots;

    // Most stores are to data above all the code, and cost one comparison.
    private int _end;

    /// <summary>The slot for an address. It holds that instruction only if its own address says so.</summary>
    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref PreparedInstruction Slot(int address) => ref _slots[address & (Capacity - 1)];

    public void Add(in PreparedInstruction instruction)
    {
        Slot(instruction.Address) = instruction;
        _end = Math.Max(_end, instruction.Address + Instruction.LongestSize);
    }

    /// <summary>Drops the instructions that a cell may be part of. One that is running can still read its operands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forget(int cell)
    {
        if (cell < _end)
        {
            ForgetAround(cell);
        }
    }

    public void Clear()
    {
        ((Span<PreparedInstruction>)_slots).Fill(PreparedInstruction.Nothing);
        _end = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void ForgetAround(int cell)
    {
        for (var address = cell - Instruction.LongestSize + 1; address <= cell; address++)
        {
            if (Slot(address).Address == address)
            {
                Slot(address).Address = -1;
            }
        }
    }

    [InlineArray(Capacity)]
    private struct Slots
    {
        private PreparedInstruction _first;
    }
}
