using System.Globalization;

namespace Ens.Machine;

/// <summary>What the search for a cause needs from a CPU. A forward run calls none of it.</summary>
internal interface ITraceable
{
    /// <summary>How a program ends on this machine, as a student writes it.</summary>
    string HaltInstruction { get; }

    /// <summary>
    /// A number that goes up by one for each cell added to the stack that holds return addresses.
    /// Only differences are used, and only their low 16 bits.
    /// </summary>
    int CallStackPosition { get; }

    /// <summary>The same for the stack that PUSH and POP use.</summary>
    int DataStackPosition => CallStackPosition;

    /// <summary>An address in the notation that the machine's students use.</summary>
    string FormatAddress(int address) => address.ToString(CultureInfo.InvariantCulture);

    /// <summary>A memory cell that has no label, as an operand names it.</summary>
    string FormatCell(int address) => $"[{FormatAddress(address)}]";

    /// <summary>Classifies the next instruction. It is called for every traced step, so it must not allocate.</summary>
    Preview PreviewNext();

    /// <summary>What the next instruction reads and writes. It is called only for the few steps before a loop's test.</summary>
    DataUse DataUseOfNext();
}

/// <summary>What an instruction does to the program counter and the stack.</summary>
internal enum Flow : byte
{
    Plain,
    Halt,
    Jump,

    /// <summary>A conditional jump.</summary>
    Branch,

    Call,
    Return,
    Push,
    Pop,
}

/// <summary>An instruction that is about to run.</summary>
/// <param name="Flow">Its kind.</param>
/// <param name="Next">The address after it.</param>
/// <param name="DependsOnOutside">Whether it reads input, a device or a random number, or runs with interrupts enabled.</param>
/// <param name="ReturnCells">For a call, the cells that it pushes. For a return, the cells that hold the address.</param>
internal readonly record struct Preview(Flow Flow, int Next, bool DependsOnOutside = false, byte ReturnCells = 1)
{
    /// <summary>For a jump, whether its target is a constant in the instruction. It matters only if programs can start in a gap.</summary>
    public bool HasFixedTarget { get; init; }
}

/// <summary>The registers and cells that an instruction uses. Constants are left out.</summary>
/// <param name="Reads">What its result depends on.</param>
/// <param name="Writes">What it changes.</param>
internal sealed record DataUse(Location[] Reads, Location[] Writes)
{
    /// <summary>Stands for all the flags.</summary>
    public static Location Flags => Location.Register(-1);

    public static DataUse None { get; } = new([], []);

    /// <summary>True when the register written only carries a value to a later instruction, as an accumulator does.</summary>
    public bool IsIntermediate { get; init; }

    /// <summary>Where a conditional jump goes when it is taken.</summary>
    public int Target { get; init; }
}
