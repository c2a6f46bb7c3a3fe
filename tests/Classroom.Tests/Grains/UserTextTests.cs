using Classroom.Grains;

namespace Classroom.Tests.Grains;

[Trait("Area", "Security")]
public sealed class UserTextTests
{
    [Theory]
    [InlineData("\u200D")]
    [InlineData("\u200C \u2060\uFEFF\u00AD")]
    [InlineData("\u200B\u202E")]
    [InlineData("\u3164\u115F\uFFA0")]
    [InlineData("\u2800")]
    [InlineData("\uFE0F\u034F")]
    [InlineData("\U000E0041")]
    public void ANameInWhichNothingCanBeSeenIsRefused(string name) =>
        Assert.Equal("name-missing", Assert.Throws<RefusedException>(() => UserText.Name(name)).Reason.Code);

    [Theory]
    [InlineData("Jose\u0301")]
    [InlineData("\U0001F469\u200D\U0001F4BB")]
    [InlineData("\u0645\u06CC\u200C\u0631")]
    public void JoinersAndMarksInAVisibleNameAreKept(string name) => Assert.Equal(name, UserText.Name(name));
}
