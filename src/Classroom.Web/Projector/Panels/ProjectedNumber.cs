using System.Globalization;

namespace Classroom.Web;

internal static class ProjectedNumber
{
    public static string Hex(uint value, int bits) => value.ToString($"X{(bits + 3) / 4}", CultureInfo.InvariantCulture);

    public static string Signed(uint value, int bits) => ((int)(value << (32 - bits)) >> (32 - bits)).ToString(CultureInfo.InvariantCulture);
}
