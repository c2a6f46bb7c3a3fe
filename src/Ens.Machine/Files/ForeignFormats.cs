namespace Ens.Machine;

/// <summary>Recognises documents, archives, pictures and executables by their first bytes.</summary>
internal static class ForeignFormats
{
    public static Message? Recognise(ReadOnlySpan<byte> file) => file switch
    {
        _ when file.StartsWith("%PDF-"u8) => new("file.document", "PDF"),
        _ when file.StartsWith(@"{\rtf"u8) => new("file.document", "RTF"),
        [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, ..] => new("file.document", "Word"),
        _ when file.StartsWith("PK\u0003\u0004"u8) || file.StartsWith("PK\u0005\u0006"u8) => InsideZip(file),
        _ when file.StartsWith("Rar!\u001A"u8) => new("file.archive", "RAR"),
        [0x37, 0x7A, 0xBC, 0xAF, 0x27, 0x1C, ..] => new("file.archive", "7z"),
        [0x1F, 0x8B, 0x08, 0x00 or 0x08, ..] => new("file.archive", "gzip"),
        [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, ..] => new("file.picture", "PNG"),
        [0xFF, 0xD8, 0xFF, 0xE0 or 0xE1, ..] => new("file.picture", "JPEG"),
        [0x7F, 0x45, 0x4C, 0x46, ..] or [0x4D, 0x5A, 0x90, 0x00, ..] => new("file.executable"),
        _ => null,
    };

    // A zip file keeps the names of its entries uncompressed.
    private static Message InsideZip(ReadOnlySpan<byte> file) =>
        file.IndexOf("word/document"u8) >= 0 ? new("file.document", "Word")
        : file.IndexOf("vnd.oasis.opendocument"u8) >= 0 ? new("file.document", "OpenDocument")
        : new("file.archive", "zip");
}
