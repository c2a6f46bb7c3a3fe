namespace Ens.Machine.Tests.Cli;

[Trait("Area", "Cli")]
public sealed class EnsamblaTests : IDisposable
{
    private readonly Shell _shell = new();

    [Theory]
    [InlineData("suma.ens", "suma.eje")]
    [InlineData("suma", "suma.eje")]
    [InlineData("suma.v2.txt", "suma.v2.eje")]
    public void WritesTheImageBesideTheSourceInSilence(string source, string image)
    {
        var outcome = _shell.Ens("ensambla", _shell.Save(source, ".CODIGO\nNOP\nFIN"));

        Assert.Equal(new(0, "", ""), outcome);
        Assert.Equal("0100\r\n0100\r\n0201\r\n0000\r\n", File.ReadAllText(_shell.PathOf(image)));
    }

    [Fact]
    public void AWarningNamesItsLineAndStillWrites()
    {
        var source = _shell.Save("a.ens", ".CODIGO\nMOVL R7, 0\nFIN");

        var outcome = _shell.Ens("ensambla", source);

        Assert.Equal(new(0, "", $"{source}:2:6: warning: This changes R7, which is the stack pointer.\n"), outcome);
        Assert.True(File.Exists(_shell.PathOf("a.eje")));
    }

    [Fact]
    public void AnErrorLeavesTheOldImageAlone()
    {
        var (source, image) = (_shell.Save("a.ens", ".CODIGO\nMOVH\nFIN"), _shell.Save("a.eje", "old"));

        var outcome = _shell.Ens("ensambla", source);

        Assert.Equal((1, "old"), (outcome.ExitCode, File.ReadAllText(image)));
        Assert.StartsWith($"{source}:2:1: error: ", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AMissingFileIsAUsageError() => Assert.Equal(2, _shell.Ens("ensambla", _shell.PathOf("none.ens")).ExitCode);

    public void Dispose() => _shell.Dispose();
}
