namespace Ens.Machine.VonNeumann;

/// <summary>Eight rows of fifteen cells. They are kept in memory, where the debugger can show, edit and rewind them.</summary>
internal sealed class Screen(int? chosenBase, PagedMemory<ushort> memory) : Device(chosenBase, defaultBase: 0xF000, size: 128)
{
    public const int CellCount = 8 * Columns;

    private const int Columns = 15;
    private const int ClearBit = 1;
    private const int PowerBit = 2;

    private ushort _control = PowerBit;

    public bool IsOn => (_control & PowerBit) != 0;

    public IEnumerable<int> Cells => Enumerable.Range(0, CellCount).Select(Peek);

    public override int Peek(int offset) => offset < CellCount ? memory[(ushort)(Base + offset)] : offset == CellCount ? _control : 0;

    public override void Write(int offset, int value)
    {
        if (offset < CellCount)
        {
            memory[Base + offset] = (ushort)value;
        }
        else if (offset == CellCount)
        {
            _control = (ushort)value;
            for (var cell = 0; (value & ClearBit) != 0 && cell < CellCount; cell++)
            {
                memory[(ushort)(Base + cell)] = 0;
            }
        }
    }

    /// <summary>What it shows as lines of plain text, without the blank space to the right and below.</summary>
    public string Text()
    {
        var characters = Cells.Select(cell => (cell & 0xFF) is < 32 or (>= 127 and <= 160) ? ' ' : (char)(cell & 0xFF));
        var text = string.Join('\n', characters.Chunk(Columns).Select(row => new string(row).TrimEnd(' '))).TrimEnd('\n');
        return IsOn && text.Length > 0 ? text + '\n' : "";
    }

    public override void Save(BinaryWriter writer) => writer.Write(_control);

    public override void Load(BinaryReader reader) => _control = reader.ReadUInt16();
}
