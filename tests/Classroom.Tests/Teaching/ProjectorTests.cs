using System.Net;
using Classroom.Web;
using Ens.Machine;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class ProjectorTests
{
    [Theory]
    [InlineData("http://localhost:5080/", "http://localhost:5080", false, "http://localhost:5080/join/X")]
    [InlineData("http://127.0.0.1:5080/", "http://[::1]:5080", false, "http://127.0.0.1:5080/join/X")]
    [InlineData("http://localhost:5080/", "http://0.0.0.0:5080", true, "http://192.0.2.7:5080/join/X")]
    [InlineData("http://0.0.0.0:5080/", "http://[::]:5080", true, "http://192.0.2.7:5080/join/X")]
    [InlineData("http://localhost:5080/", "http://198.51.100.2:81", true, "http://198.51.100.2:81/join/X")]
    [InlineData("https://lab.example.edu/", "http://127.0.0.1:5080", true, "https://lab.example.edu/join/X")]
    public void TheRoomIsGivenAnAddressThatItCanReach(string page, string listening, bool isReachable, string link)
    {
        var address = ServerAddress.Of(new(page), [listening], () => [IPAddress.Loopback, IPAddress.Parse("192.0.2.7")]);

        Assert.Equal((isReachable, link), (address.IsReachable, address.Link("/join/X")));
    }

    [Theory]
    [InlineData(1, 13, 100, 1)]
    [InlineData(1, 14, 100, 9)]
    [InlineData(40, 41, 100, 36)]
    [InlineData(1, 100, 100, 86)]
    [InlineData(40, 2, 100, 1)]
    [InlineData(1, 14, 14, 1)]
    public void TheSourceScrollsOnlyWhenTheLineNearsAnEdge(int first, int line, int lineCount, int expected) =>
        Assert.Equal(expected, ProjectedSource.Scrolled(first, line, lineCount));

    [Fact]
    public void ASemicolonInAStringStartsNoComment() => Assert.Equal(
        [("DATA", "keyword"), ("\"a;b\"", "string"), ("12", "number"), ("; MOVE .R1", "comment")],
        SourceColours.Split("add2: DATA \"a;b\", 12 ; MOVE .R1", MachineCatalogue.Default).Where(piece => piece.Kind is not null));

    [Fact]
    public void ColouringChangesOnlyTheSpacingOfAnyExample() => Assert.All(MachineCatalogue.All, machine =>
    {
        var lines = Examples.For(machine).SelectMany(example => example.Source.Split('\n')).ToList();

        Assert.All(lines, line => Assert.Equal(
            line, string.Concat(SourceColours.Split(line, machine).Select(piece => piece.Text)), ignoreAllWhiteSpace: true));
        Assert.Contains(lines.SelectMany(line => SourceColours.Split(line, machine)), piece => piece.Kind == "keyword");
    });
}
