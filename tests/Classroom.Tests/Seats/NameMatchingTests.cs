using Classroom.Grains;

namespace Classroom.Tests.Seats;

[Trait("Area", "Lab")]
public sealed class NameMatchingTests
{
    [Theory]
    [InlineData("José Pérez", "jose perez", true)]
    [InlineData("José Pérez", " JOSE\u0301\u00A0 PE\u0301REZ ", true)]
    [InlineData("João Gonçalves", "joaogoncalves", true)]
    [InlineData("Ana Ibáñez", "Ana\u200D Ibanez", true)]
    [InlineData("José Pérez", "Josefa Pérez", false)]
    [InlineData("José Pérez", "José Pérez (2)", false)]
    [InlineData("कुल", "कल", false)]
    public void NamesMatchIgnoringCaseAccentsAndSpacing(string name, string typed, bool matches) =>
        Assert.Equal(matches, NameMatching.Matches(name, typed));

    [Fact]
    public void TextThatIsNotValidUnicodeHasAKey() => Assert.Equal("ANA\uFFFD", NameMatching.Key("Ana\uFFFE\uD800"));
}
