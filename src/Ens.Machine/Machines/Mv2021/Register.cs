namespace Ens.Machine.Mv2021;

/// <summary>The register codes. Those without a name are reserved for Part II of the course.</summary>
internal static class Register
{
    public const int Ds = 0;
    public const int Ip = 5;
    public const int Cc = 8;
    public const int Ac = 9;
    public const int Ax = 10;
    public const int Cx = 12;
    public const int Dx = 13;
    public const int Count = 16;

    /// <summary>The bits of CC.</summary>
    public const int Negative = int.MinValue, Zero = 1;

    public static string?[] Names { get; } =
        ["DS", null, null, null, null, "IP", null, null, "CC", "AC", "AX", "BX", "CX", "DX", "EX", "FX"];

    /// <summary>The codes that exist, in the order in which the machine lists its registers.</summary>
    public static int[] Codes { get; } = [Ds, Ip, Cc, Ac, Ax, 11, Cx, Dx, 14, 15];

    /// <summary>The code of the register with this name, or -1.</summary>
    public static int Find(string name) =>
        name.Length == 2 && System.Text.Ascii.IsValid(name) ? Array.IndexOf(Names, name.ToUpperInvariant()) : -1;
}
