using System.Globalization;
using System.Text;

namespace Ens.Machine;

/// <summary>A number, an array or a string that a program keeps in memory. <see cref="ProgramVariables"/> finds them.</summary>
public sealed class Variable
{
    private const int LongestText = 200;

    private readonly int _cellBits;

    internal Variable(string name, int address, MemoryShape memory)
    {
        Name = name;
        Address = address;
        _cellBits = memory.CellBits;
    }

    /// <summary>Its label or, on a machine that has no labels for data, the operand that reaches it.</summary>
    public string Name { get; }

    /// <summary>The address of its first cell.</summary>
    public int Address { get; }

    /// <summary>How many elements it has.</summary>
    public int Count { get; internal init; } = 1;

    /// <summary>How many cells one element takes.</summary>
    public int ElementCells { get; internal init; } = 1;

    /// <summary>The width of one element.</summary>
    public int Bits => ElementCells * _cellBits;

    /// <summary>Whether the source declares it as a string.</summary>
    public bool IsText { get; internal init; }

    internal bool IsLabel { get; init; }

    internal int End => Address + (Count * ElementCells);

    /// <summary>The address of an element.</summary>
    public int AddressOf(int element) => Address + (element * ElementCells);

    /// <summary>The value of an element.</summary>
    public uint Read(MachineState state, int element)
    {
        var value = 0u;
        for (var cell = 0; cell < ElementCells; cell++)
        {
            value |= state.Read(AddressOf(element) + cell) << (cell * _cellBits);
        }

        return value;
    }

    /// <summary>
    /// What it holds as a quoted string. Null unless it is declared as one, or is an array that starts with words and then a 0,
    /// as a buffer does once a line has been read into it.
    /// </summary>
    public string? ReadText(MachineState state)
    {
        uint[] cells = [.. Enumerable.Range(0, Math.Min(Count, LongestText)).Select(element => Read(state, element))];
        var length = IsText ? Array.FindLastIndex(cells, cell => cell != 0) + 1 : Array.IndexOf(cells, 0u);
        if (!IsText && (length < 2 || ElementCells > 1 || !AreWords(cells[..length])))
        {
            return null;
        }

        var characters = _cellBits == 8 ? Decode([.. cells[..length].Select(cell => (byte)cell)]) : cells[..length];
        return $"\"{string.Concat(characters.Select(Escape))}{(length == LongestText && Count > length ? "…" : "")}\"";
    }

    private static bool AreWords(uint[] cells) =>
        cells.All(cell => cell is '\n' or '\t' or (>= ' ' and <= byte.MaxValue))
        && cells.Count(cell => char.IsAsciiLetter((char)cell)) * 2 >= cells.Length;

    /// <summary>Bytes are UTF-8 when they are valid as that, and otherwise Latin-1.</summary>
    private static uint[] Decode(byte[] bytes) =>
        [.. (System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes).Select(c => (uint)c)];

    private string Escape(uint character) => character switch
    {
        0 => @"\0",
        '\n' => @"\n",
        '\t' => @"\t",
        '"' or '\\' => $@"\{(char)character}",
        _ when char.IsControl((char)character) || (_cellBits > 8 && character > byte.MaxValue) =>
            string.Create(CultureInfo.InvariantCulture, $@"\x{character:X2}"),
        _ => char.ToString((char)character),
    };
}
