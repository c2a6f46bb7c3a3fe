namespace Ens.Machine;

/// <summary>A warning raised while running.</summary>
/// <param name="Address">The address of the instruction that raised it.</param>
/// <param name="Message">What it says.</param>
public sealed record Notice(int Address, Message Message);

/// <summary>One entry of a program's stack.</summary>
/// <param name="Address">Where it is in memory, or its position from the bottom for a stack outside memory.</param>
/// <param name="Value">What it holds.</param>
public readonly record struct StackEntry(int Address, uint Value);

/// <summary>A call that has not returned yet.</summary>
/// <param name="From">The address of the calling or interrupted instruction.</param>
/// <param name="To">The address of the routine.</param>
public readonly record struct CallFrame(int From, int To);

/// <summary>What a program is waiting to have typed. The numbers are stored.</summary>
public enum InputKind
{
    /// <summary>A line of text.</summary>
    Text = 0,

    /// <summary>One character.</summary>
    Character = 1,

    /// <summary>A number.</summary>
    Number = 2,
}
