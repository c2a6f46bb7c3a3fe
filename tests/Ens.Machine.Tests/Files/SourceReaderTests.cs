using System.Text;

namespace Ens.Machine.Tests.Files;

[Trait("Area", "Files")]
public sealed class SourceReaderTests
{
    private const string Clean = "; año “uno”\n\tWRSTR /s\ns: DATA \"¿Qué?\0\"\n";

    public static TheoryData<string, bool, string, string> Savings
    {
        get
        {
            TheoryData<string, bool, string, string> savings = [];
            foreach (var encoding in new[] { "utf-8", "utf-16", "utf-16BE", "windows-1252" })
            {
                savings.Add(encoding, false, "\n", "");
                savings.Add(encoding, true, "\r\n", "\u001A");
                savings.Add(encoding, false, "\r", "\u001A\r\n");
            }

            return savings;
        }
    }

    [Theory]
    [MemberData(nameof(Savings))]
    public void EveryWayOfSavingGivesTheCleanText(string name, bool marked, string lineEnd, string ending)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] file = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean.ReplaceLineEndings(lineEnd) + ending)];

        Assert.Equal(Clean, SourceReader.Decode(file, SourceLimits.Default));
    }

    [Fact]
    public void AStrayByteDoesNotSpoilAFileMarkedAsUtf8() =>
        Assert.Equal("año ;\uFFFD", SourceReader.Decode([.. "\uFEFFaño ;"u8, 0xF1], SourceLimits.Default));

    [Fact]
    public void EveryLatin1CharacterKeepsItsCode()
    {
        var text = string.Concat(Enumerable.Range(0xA0, 0x60).Select(code => (char)code));

        Assert.Equal(text, SourceReader.Decode(Encoding.Latin1.GetBytes(text), SourceLimits.Default));
    }

    [Theory]
    [InlineData("%PDF-1.7\n1 0 obj", "file.document PDF")]
    [InlineData("{\\rtf1\\ansi HALT}", "file.document RTF")]
    [InlineData("ÐÏ\u0011à¡±\u001Aá", "file.document Word")]
    [InlineData("PK\u0003\u0004 word/document.xml", "file.document Word")]
    [InlineData("PK\u0003\u0004 lab1.ens", "file.archive zip")]
    [InlineData("\u0089PNG\r\n\u001A\n", "file.picture PNG")]
    [InlineData("\u007FELF\u0002\u0001", "file.executable")]
    [InlineData("\0\0\0\0\0\0\0\0", "file.binary")]
    [InlineData("a\u0001b\u0002c\u0003þÿ", "file.binary")]
    public void AFileThatIsNotTextIsNamedForWhatItIs(string start, string reason) =>
        Assert.Equal(reason, Refusal(Encoding.Latin1.GetBytes(start), SourceLimits.Default));

    [Fact]
    public void LimitsAreExactInEveryEncoding()
    {
        var limits = new SourceLimits { Bytes = 8, Lines = 2 };

        Assert.Equal("NOP\nNOP\n", SourceReader.Decode(Encoding.Unicode.GetBytes("NOP\r\nNOP\r\n"), limits));
        Assert.Equal("source-too-large 8", Refusal("NOP\nHALT\n"u8.ToArray(), limits));
        Assert.Equal("source-too-long 2", Refusal("A\nB\nC"u8.ToArray(), limits));
    }

    private static string Refusal(byte[] file, SourceLimits limits)
    {
        var reason = Assert.Throws<BadInputException>(() => SourceReader.Decode(file, limits)).Reason;
        return string.Join(' ', [reason.Code, .. reason.Arguments]);
    }
}
