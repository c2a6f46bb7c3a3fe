using System.Globalization;

namespace Ens.Machine;

/// <summary>Consecutive bits of an instruction that have one meaning.</summary>
public sealed class BitField
{
    internal BitField(Message name, string bits, string meaning)
    {
        Name = name;
        Bits = bits;
        Meaning = meaning;
    }

    /// <summary>What the field is, such as the opcode.</summary>
    public Message Name { get; }

    /// <summary>Its binary digits, highest first.</summary>
    public string Bits { get; }

    /// <summary>What those digits stand for, as source writes it; empty when they stand for nothing.</summary>
    public string Meaning { get; }
}

/// <summary>Cuts the cells of one instruction into fields, starting at the highest bit of the first.</summary>
internal sealed class FieldCutter(Func<int, uint> read, int address, int cells, int cellBits)
{
    private readonly string _bits = string.Concat(Enumerable.Range(address, cells)
        .Select(cell => read(cell).ToString($"B{cellBits}", CultureInfo.InvariantCulture)));

    private readonly List<BitField> _fields = [];
    private int _taken;

    public void Take(int bits, Message name, string meaning)
    {
        _fields.Add(new(name, _bits.Substring(_taken, bits), meaning));
        _taken += bits;
    }

    /// <summary>Marks as unused the bits before the last <paramref name="bitsLeft"/>, if there are any.</summary>
    public void SkipTo(int bitsLeft)
    {
        if (_bits.Length - _taken - bitsLeft is > 0 and var unused)
        {
            Take(unused, new("field.unused"), meaning: "");
        }
    }

    public IReadOnlyList<BitField> Finish()
    {
        SkipTo(bitsLeft: 0);
        return _fields;
    }
}
