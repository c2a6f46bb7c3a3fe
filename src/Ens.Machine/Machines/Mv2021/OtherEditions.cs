using System.Text;

namespace Ens.Machine.Mv2021;

/// <summary>Recognises the binaries of Part II and of other years by their headers. No Part I instruction starts like one.</summary>
internal static class OtherEditions
{
    public static Message? Recognise(ReadOnlySpan<byte> file) => Encoding.Latin1.GetString(file[..Math.Min(file.Length, 5)]) switch
    {
        ['M', 'V', '2', '1', ..] or ['1', '2', 'V', 'M', ..] => new("mv2021.image-part-two"),
        ['M', 'V', '-', '1' or '2', ..] or ['1' or '2', '-', 'V', 'M', ..] => Edition(2022),
        ['V', 'M', 'X' or 'I', '2', >= '0' and <= '9' and var year] => Edition(2020 + (year - '0')),
        _ => null,
    };

    private static Message Edition(int year) => new("mv2021.image-of-another-year", year);
}
