namespace Classroom.Web;

internal static class ContentFormatNames
{
    public static string Title(this ContentFormat format) => format switch
    {
        ContentFormat.Hexadecimal => ValueText.Hexadecimal,
        ContentFormat.Ascii => "ASCII",
        _ => ValueText.Decimal,
    };
}
