using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>Memory as instructions, as it is now. It follows the next instruction until the viewer scrolls away from it.</summary>
public sealed partial class DisassemblyTable
{
    private const int LongestInstruction = 4;
    private const int RowsAboveCurrent = 3;

    private int _followed = -1;
    private int _moves;

    protected override object? Shows => (View.Machine, View.Program, View.Marks, View.Run.Fault, Session.MayDrive);

    protected override int Length =>
        View.Definition.Memory.HoldsCode ? View.Definition.Memory.Cells : View.Program.Image.Statements.Count;

    private int Current => View.Run.Fault?.Address ?? View.Machine.Pc;

    [JSInvokable]
    public Task ToggleBreakpoint(int address) =>
        Session.Send(new SessionCommand.SetAddressBreakpoint(address, !Breakpoints().Contains(address)));

    protected override void OnInitialized()
    {
        base.OnInitialized();
        FollowCurrent();
    }

    protected override void OnShownChanged()
    {
        FollowCurrent();
        base.OnShownChanged();
    }

    protected override int Align(int address) => address == Found ? address : StartOfInstruction(address) ?? address;

    protected override int Move(int address, int rows)
    {
        for (; rows > 0 && address < Length; rows--)
        {
            address += Decode(address).Length;
        }

        for (; rows < 0 && address > 0; rows++)
        {
            address = Previous(address);
        }

        return address;
    }

    private void FollowCurrent()
    {
        // If the viewer has scrolled away, only their own step scrolls the table back. A run or another person's step does not.
        var isOwnMove = _moves != Session.Moves;
        if (Current != _followed && !IsInSight(Current) && (isOwnMove || _followed < 0 || IsInSight(_followed)))
        {
            First = Move(Math.Clamp(Current, 0, Length), -Math.Min(RowsAboveCurrent, Rows / 3));
        }

        _moves = Current == _followed ? _moves : Session.Moves;
        _followed = Current;
    }

    private bool IsInSight(int address) => address >= First && address < Move(First, Rows);

    private IEnumerable<(int Address, DecodedInstruction Instruction)> InSight()
    {
        for (var (address, row) = (First, 0); row <= Rows && address < Length; row++)
        {
            var instruction = Decode(address);
            yield return (address, instruction);
            address += instruction.Length;
        }
    }

    /// <summary>
    /// Decodes an instruction. Data that would decode into an overlap with a real instruction is shown as one cell instead.
    /// </summary>
    private DecodedInstruction Decode(int address)
    {
        var decoded = View.Definition.Disassemble(View.Program.Image, View.Machine.Read, address, Preferences.HexValues);
        var overlapsAnother = Enumerable.Range(address + 1, decoded.Length - 1)
            .Any(inner => inner == Current || (StartOfInstruction(inner) == inner && StartOfInstruction(address) != address));
        return overlapsAnother ? new(Text: null, Length: 1) : decoded;
    }

    /// <summary>Where the source's instruction that covers an address begins; null outside them.</summary>
    private int? StartOfInstruction(int address) =>
        ProgramMap.Of(View.Program.Image) is var map && map.LineAt(address) is { } line && map.AddressOf(line) is { } start
        && start <= address && address - start < LongestInstruction && map.LineAt(start) == line ? start : null;

    /// <summary>
    /// The address of the previous instruction. Without the source it is a guess: the longest instruction that ends at this address.
    /// </summary>
    private int Previous(int address) => StartOfInstruction(address - 1)
        ?? Enumerable.Range(address - LongestInstruction, LongestInstruction)
            .FirstOrDefault(start => start >= 0 && Align(start) == start && start + Decode(start).Length == address, address - 1);

    private HashSet<int> Breakpoints() => [.. View.Marks.Addresses, .. View.Marks.Lines.Select(View.AddressOf).OfType<int>()];

    private string Detail(int address, int length) => View.Definition.Memory is { HoldsCode: true, CellBits: var bits }
        ? string.Join(' ', Enumerable.Range(address, length)
            .Select(cell => Notation.Hexadecimal(View.Machine.Read(cell), bits)["0x".Length..]))
        : $"{View.LineAt(address)}";
}
