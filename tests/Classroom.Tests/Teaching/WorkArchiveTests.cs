using System.IO.Compression;
using Classroom.Grains;
using Classroom.Web;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class WorkArchiveTests
{
    [Theory]
    [InlineData("Íñigo Muñoz", "", "Íñigo Muñoz")]
    [InlineData("..", "", "_")]
    [InlineData(@"..\..\x", "", "_.._x")]
    [InlineData("C:/x", ".ens", "C__x.ens")]
    [InlineData("nul", ".ens", "_nul.ens")]
    [InlineData("COM1.old", ".ens", "_COM1.old.ens")]
    [InlineData("Ana. ", "", "Ana")]
    [InlineData("a", ".e?s", "a.e_s")]
    [InlineData("", ".ens", "_.ens")]
    public void ANameIsOneOrdinaryFileOnEverySystem(string stem, string extension, string expected) =>
        Assert.Equal(expected, PortableName.Claim(stem, extension, []));

    [Fact]
    public async Task NamesStayApartAndOneUnreadableSessionSpoilsNothingElse()
    {
        string[] names = ["Ana?", "Broken", "ANA*"];
        var roster = names.Select((name, index) => new Tile($"{index}", index, name, false, null, SessionSummary.Unknown));
        using var output = new MemoryStream();

        await WorkArchive.Write(
            output,
            roster,
            tile => tile.Name == "Broken"
                ? throw new RefusedException(RefusedException.Unavailable)
                : Task.FromResult<SourceFile[]>([new("a.ens", "1"), new("A.ens", "2")]),
            CancellationToken.None);

        await using var zip = new ZipArchive(output);
        Assert.Equal(
            ["Ana_/", "Ana_/a.ens", "Ana_/A (2).ens", "ANA_ (2)/", "ANA_ (2)/a.ens", "ANA_ (2)/A (2).ens", RosterText.UnreadFile],
            zip.Entries.Select(entry => entry.FullName));
        using var unread = new StreamReader(await zip.Entries[^1].OpenAsync());
        Assert.StartsWith("Broken: ", await unread.ReadToEndAsync(), StringComparison.Ordinal);
    }
}
