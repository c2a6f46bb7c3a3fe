using System.Text;

namespace Ens.Machine.Tests.Files;

[Trait("Area", "Files")]
public sealed class ProgramFileTests
{
    [Theory]
    [InlineData("a.eje", "0100\r0100\r0202\r8900\u00A08A00\r\u001A\r\n", 0x8900u, 0x8A00u)]
    [InlineData("a.mem", "8900\t8a00", 0x8900u, 0x8A00u)]
    [InlineData("a.hxf", "22\u00A005\r\u001A\r\n", 0x22u, 0x05u)]
    public void AnImageThatIsTextOpensHoweverItWasSaved(string name, string text, uint first, uint second) =>
        Assert.All([Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1], encoding =>
            Assert.Equal([first, second], Open([.. encoding.GetPreamble(), .. encoding.GetBytes(text)], name).Image!.Segments[0].Cells));

    [Fact]
    public void AMemFileLoadsAsASourceWithNoHeaderDoes()
    {
        var file = Open("8900\n8A00\n"u8.ToArray(), "a.MEM");
        var assembled = file.Machine.Assemble(".CODIGO\nINC R1\nINC R2\nFIN").Program!;

        Assert.Equal(file.Machine.Image!.Write(assembled), file.Machine.Image.Write(file.Image!));
    }

    [Theory]
    [InlineData("\n", 1, "file.empty")]
    [InlineData("10000", 1, "vonneumann.image-not-hex")]
    [InlineData("0 ", 0xFF01, "vonneumann.image-too-large")]
    public void ABadMemFileIsRefusedWithItsCause(string text, int times, string cause)
    {
        var bytes = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat(text, times)));

        Assert.Equal(cause, Assert.Throws<BadInputException>(() => Open(bytes, "a.mem")).Reason.Code);
    }

    private static ProgramFile Open(byte[] bytes, string name) => ProgramFile.Open(bytes, name, machine: null, SourceLimits.Default);
}
