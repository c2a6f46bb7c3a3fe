using System.Text;
using Classroom.Grains;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Grains;

[Trait("Area", "Sessions")]
public sealed class SourceTests(ClassroomApp app)
{
    [Fact]
    public async Task AnEditOfAnOlderRevisionIsRefused()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();
        var revision = await ana.Do(new SetSource("NOP\n"));

        await ana.Do(new Edit(revision, 4, 0, "HALT\n"));

        Assert.Equal("edit-conflict", await ana.Refusal(new Edit(revision, 0, 3, "RET")));
        Assert.Equal("NOP\nHALT\n", (await ana.Watch().First()).Source.Text);
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(0, 5)]
    [InlineData(3, int.MaxValue)]
    [InlineData(2, 0)]
    public async Task AnEditOutsideTheTextOrInsideACharacterIsRefused(int start, int length)
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();
        var revision = await ana.Do(new SetSource(";😀\n"));

        Assert.Equal("bad-edit", await ana.Refusal(new Edit(revision, start, length, "x")));
    }

    [Fact]
    public async Task OpeningAFileKeepsWhatItReplaces()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);

        byte[] utf16 = [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes("HALT ; año\r\n")];
        await ana.Do(new OpenFile(@"C:\lab\main.ens", utf16));
        var page = ana.Watch();
        var opened = await page.First();
        Assert.Equal(("main.ens", "HALT ; año\n", false), (opened.File.Name, opened.Source.Text, opened.SourceIsNewer));

        await ana.Do(new RestoreVersion(opened.Library.Programs.Single().Versions[0].Id));
        await page.Until(view => view.Source.Text == Sources.Count);
    }

    [Fact]
    public async Task SourceTypedOverAnImageIsHandedOutAsSource()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();

        await ana.Do(new OpenFile("lab.img", new byte[131_072]));
        await ana.Do(new SetSource(Sources.Count));

        Assert.Equal([new SourceFile("lab.ens", Sources.Count)], await lab.Sessions.ReadPrograms(ana.Actor, ana.Id));
    }

    [Fact]
    public async Task AFileThatIsNotSourceChangesNothing()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);

        var result = await lab.Sessions.Send(ana.Actor, ana.Id, new OpenFile("lab.pdf", "%PDF-1.7\n"u8.ToArray()));

        Assert.Contains("PDF", result.Refusal?.ToString());
        Assert.Equal(Sources.Count, (await ana.Watch().First()).Source.Text);
    }

    [Fact]
    public async Task ProgramsKeepTheirOwnText()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        await ana.Do(new NewProgram());
        await ana.Do(new SetSource(Sources.Double));
        await ana.Do(new RenameProgram("double.ens"));
        Assert.Equal("program-exists", await ana.Refusal(new RenameProgram("main.ens")));

        await ana.Do(new SwitchProgram("main.ens"));
        await TestClass.Evict(app.Grains.Session(ana.Id));

        Assert.Equal("program-is-open", await ana.Refusal(new DeleteProgram("main.ens")));
        var programs = await lab.Sessions.ReadPrograms(ana.Actor, ana.Id);
        Assert.Equal([new("double.ens", Sources.Double), new("main.ens", Sources.Count)], programs);
    }

    [Fact]
    public async Task ALargeSourceIsAssembledBeforeItRuns()
    {
        await using var lab = await TestClass.Create(app, stepLimit: 100_000);
        var ana = await lab.Join();

        await ana.Do(new OpenSource("big.ens", string.Concat(Enumerable.Repeat("INC .R1\n", 20_000)) + "HALT"));
        await ana.Do(new Run());

        Assert.Equal(20_000u, (await ana.Watch().Until(view => view.Run.State == RunState.Halted)).Register("R1"));
    }

    [Fact]
    public async Task ASentProgramDestroysNothingAndArrivesOnce()
    {
        await using var lab = await TestClass.Create(app);
        var (busy, fresh, other) = (await lab.Join("Ana", Sources.Count), await lab.Join("Luis"), await lab.Join("Eva"));
        var send = new ClassCommand.SendProgram("main.ens", Sources.Double, [busy.Id, fresh.Id]);

        await lab.Do(send);
        await lab.Do(send);

        var programs = await lab.Sessions.ReadPrograms(busy.Actor, busy.Id);
        Assert.Equal([new("main (2).ens", Sources.Double), new("main.ens", Sources.Count)], programs);
        Assert.Equal("main (2).ens", (await busy.Watch().First()).Library.Offered);
        Assert.Equal(Sources.Double, (await fresh.Watch().First()).Source.Text);
        Assert.Empty(await lab.Sessions.ReadPrograms(other.Actor, other.Id));
    }
}
