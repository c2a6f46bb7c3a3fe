using System.Globalization;
using System.Numerics;

namespace Classroom.Web;

/// <summary>Writes and reads a machine's numbers in the formats that a viewer has chosen.</summary>
internal readonly struct Notation(MachineDefinition machine, Preferences preferences)
{
    private const string NotPrintable = "***";

    /// <summary>How many characters the widest address takes.</summary>
    public int AddressWidth => Address(machine.Memory.Cells - 1).Length;

    public int CellWidth => preferences.Content == ContentFormat.Ascii ? NotPrintable.Length : Width(machine.Memory.CellBits);

    public static string Plain(long number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Hexadecimal(uint value, int bits) => "0x" + value.ToString($"X{(bits + 3) / 4}", CultureInfo.InvariantCulture);

    public static string Binary(uint value, int bits) =>
        string.Join(' ', value.ToString($"B{bits}", CultureInfo.InvariantCulture)
            .Chunk(bits > 16 ? 8 : 4).Select(group => new string(group)));

    public static int Signed(uint value, int bits) => (int)value << (32 - bits) >> (32 - bits);

    public static bool IsPrintable(uint value) => value is >= ' ' and <= '~';

    /// <summary>A decimal number, or a hexadecimal one after <c>0x</c>, whatever the format shown.</summary>
    public static long? Parse(string text) => text.Trim() switch
    {
        ['0', 'x' or 'X', .. var digits] =>
            uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var bits) ? bits : null,
        var digits => long.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null,
    };

    /// <summary>The same, or a number as the machine's source writes it.</summary>
    public long? Read(string text) => Parse(text) ?? machine.ParseNumber(text.Trim());

    public string Address(int address) =>
        preferences.HexAddresses ? Hexadecimal((uint)address, BitOperations.Log2((uint)machine.Memory.Cells - 1) + 1) : Plain(address);

    /// <summary>In decimal a byte has no sign, and anything wider has.</summary>
    public string Value(uint value, int bits) =>
        preferences.HexValues ? Hexadecimal(value, bits) : Plain(bits > 8 ? Signed(value, bits) : value);

    public string Register(RegisterInfo register, uint value) =>
        register.Role == RegisterRole.General || preferences.HexValues ? Value(value, register.Bits) : Plain(value);

    public string Cell(uint value) => preferences.Content != ContentFormat.Ascii ? Value(value, machine.Memory.CellBits)
        : value == ' ' ? "␣"
        : IsPrintable(value) ? char.ToString((char)value)
        : NotPrintable;

    /// <summary>How many characters the widest value takes.</summary>
    public int Width(int bits) => Value(1u << (bits - 1), bits).Length;
}
