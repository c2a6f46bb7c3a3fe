using System.Globalization;

namespace Ens.Machine;

/// <summary>A value for a register or a flag, or values for consecutive memory cells.</summary>
/// <param name="Kind">Which of the three it is.</param>
/// <param name="Name">
/// The register or flag. For memory, where the cells start: an address, or a label or register with an optional offset.
/// </param>
/// <param name="Values">The values. A negative one stands for its two's complement.</param>
public sealed record PlaceValues(PlaceKind Kind, string Name, IReadOnlyList<long> Values)
{
    private const string FlagWord = "flag ";

    /// <summary>Reads <c>R1 = 5</c>, <c>flag Z = 1</c> or <c>[table+2] = 1, -2, 0xFF</c>.</summary>
    /// <exception cref="BadInputException">The text has none of these forms.</exception>
    public static PlaceValues Parse(string text)
    {
        if (text.Split('=', StringSplitOptions.TrimEntries) is not [{ Length: > 0 } place, { Length: > 0 } list])
        {
            throw new BadInputException(new("exercise.bad-values", text));
        }

        long[] values =
        [
            .. list.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => ParseNumber(word) ?? throw new BadInputException(new("bad-number", word))),
        ];
        return place switch
        {
            ['[', .. var address, ']'] => new(PlaceKind.Memory, address.Trim(), values),
            _ when place.StartsWith(FlagWord, StringComparison.OrdinalIgnoreCase) =>
                new(PlaceKind.Flag, place[FlagWord.Length..].Trim(), values),
            _ => new(PlaceKind.Register, place, values),
        };
    }

    /// <summary>The place as it is written: <c>R1</c>, <c>flag Z</c> or <c>[table+2]</c>.</summary>
    public string Place() => Kind switch
    {
        PlaceKind.Memory => $"[{Name}]",
        PlaceKind.Flag => FlagWord + Name,
        _ => Name,
    };

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public override string ToString() =>
        $"{Place()} = {string.Join(", ", Values.Select(value => value.ToString(CultureInfo.InvariantCulture)))}";

    /// <summary>A whole number in decimal or with 0x, perhaps signed.</summary>
    internal static long? ParseNumber(ReadOnlySpan<char> text)
    {
        var digits = text is ['-' or '+', .. var rest] ? rest : text;
        return digits is not ['-', ..] && Numbers.Parse(digits) is < long.MaxValue and var number
            ? text[0] == '-' ? -number : number
            : null;
    }
}

/// <summary>The kinds of place that a case can set or expect.</summary>
public enum PlaceKind
{
    /// <summary>A register.</summary>
    Register,

    /// <summary>A flag, whose value is 0 or 1.</summary>
    Flag,

    /// <summary>Consecutive memory cells.</summary>
    Memory,
}
