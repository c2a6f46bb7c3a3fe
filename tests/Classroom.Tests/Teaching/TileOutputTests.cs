using Classroom.Grains;
using Classroom.Tests.Grains;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class TileOutputTests(ClassroomApp app)
{
    [Theory]
    [InlineData("done", "", "done")]
    [InlineData("done", " ", "done")]
    [InlineData("done", "again", "again")]
    [InlineData("done", "-----", "-----")]
    [InlineData("a-----", "", "a-----")]
    [InlineData(" ", "", "")]
    public async Task TheLastOutputIsWhatAProgramWroteAndNeverTheLineOfARestart(string firstRun, string secondRun, string lastLine)
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Writing(firstRun));
        await ana.Do(new SessionCommand.Step());
        await ana.Do(new SessionCommand.SetSource(Writing(secondRun)));
        await ana.Do(new SessionCommand.Reset());
        await ana.Do(new SessionCommand.Step());

        var summary = await app.Services.Get<IGrainFactory>().Session(ana.Id).Summarize();

        Assert.Equal(lastLine, summary.Output.TrimEnd().Split('\n')[^1]);
    }

    private static string Writing(string text) => text.Length == 0 ? "NOP\nHALT" : $"WRSTR /text\nHALT\ntext: DATA \"{text}\"";
}
