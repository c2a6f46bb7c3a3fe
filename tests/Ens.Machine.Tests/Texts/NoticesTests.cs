using System.Xml.Linq;

namespace Ens.Machine.Tests.Texts;

[Trait("Area", "Texts")]
public sealed class NoticesTests
{
    [Fact]
    public void EveryPackageThatTheProductUsesHasANotice()
    {
        var notices = File.ReadAllText(Repository.PathOf("THIRD-PARTY-NOTICES.md"));
        var shipped = Directory.GetDirectories(Repository.PathOf("src"))
            .SelectMany(project => Directory.GetFiles(project, "*.csproj"))
            .SelectMany(project => XDocument.Load(project).Descendants("PackageReference"))
            .Where(reference => reference.Attribute("PrivateAssets")?.Value != "all")
            .Select(reference => reference.Attribute("Include")!.Value)
            .ToList();

        Assert.NotEmpty(shipped);
        Assert.All(shipped, package => Assert.Contains($"`{package}`", notices, StringComparison.Ordinal));
    }
}
