namespace Ens.Machine;

/// <summary>How a machine's routines use the stack.</summary>
/// <param name="ReturnCells">The cells that a call pushes for its return address; 0 when it keeps that apart from the stack.</param>
/// <param name="Bases">The registers that offsets are counted from. The first one that points into the stack is used.</param>
internal sealed record FrameShape(int ReturnCells, params FrameBase[] Bases)
{
    public static FrameShape None { get; } = new(ReturnCells: 0);
}

/// <summary>A register from which a program reaches the cells of a frame.</summary>
/// <param name="Register">Its index.</param>
/// <param name="Spell">Writes the cell at an offset from it.</param>
internal sealed record FrameBase(int Register, Func<int, string> Spell)
{
    /// <summary>For a register that has no indexed mode, so that the program adds the offset itself: <c>R6+2</c>.</summary>
    public static FrameBase Added(int register, string name) =>
        new(register, offset => FormattableString.Invariant($"{name}{offset:+0;-0;+0}"));
}
