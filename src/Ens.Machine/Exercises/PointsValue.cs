using System.Globalization;

namespace Ens.Machine;

/// <summary>Points as exercise files and forms hold them: from 0 to 10,000, with at most two decimals.</summary>
public static class PointsValue
{
    private const int Most = 10_000;
    private const int Decimals = 2;

    /// <summary>Reads <c>3</c>, <c>2.5</c> or <c>2,5</c>.</summary>
    /// <exception cref="BadInputException">The text is not a valid number of points.</exception>
    public static decimal Parse(string text)
    {
        var number = text.Trim().Replace(',', '.');

        // 1,000 could be one or a thousand, so a third decimal is refused even when it is 0.
        return decimal.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var points)
            && points is { Scale: <= Decimals } and <= Most
                ? points
                : throw new BadInputException(NotPoints(text));
    }

    /// <summary>The text that <see cref="Parse"/> reads; null for null.</summary>
    public static string? Write(decimal? points) => points?.ToString("0.##", CultureInfo.InvariantCulture);

    internal static decimal Round(decimal points) => Math.Round(points, Decimals, MidpointRounding.AwayFromZero);

    internal static Message? Check(decimal? points) =>
        points is { } stated && (stated is < 0 or > Most || stated != Round(stated)) ? NotPoints(stated) : null;

    private static Message NotPoints(object value) => new("exercise.bad-points", value, Most);
}
