using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;

namespace Classroom.Tests.Roster;

[Trait("Area", "Teaching")]
[Trait("Area", "Security")]
public sealed class EraseTests(ClassroomApp app)
{
    private readonly string _mark = Guid.NewGuid().ToString("N");

    [Fact]
    public async Task NothingOfAnErasedStudentStaysInStorage()
    {
        await using var lab = await TestClass.Create(app);
        var sheetId = await lab.Do(new ClassCommand.SaveSheet("Week 1", [await lab.Open()]));
        var (ana, luis) = (await lab.Join(_mark), await lab.Join("Luis"));
        await lab.Do(new ClassCommand.SetSheetTimes(sheetId, SessionId: ana.Id, DueAt: DateTimeOffset.UtcNow.AddDays(7)));
        await lab.Do(new ClassCommand.SendProgram("lab.ens", "; sent"));
        await lab.Do(new ClassCommand.SetStudentDetails(ana.Id, _mark, $"{_mark}@u", _mark));
        await ana.Check($"{Doubling.Right}; {_mark}");
        await ana.Do(new SessionCommand.Say(_mark));
        await lab.Do(new ClassCommand.RaiseHand(_mark), ana.Actor);
        await lab.Do(new ClassCommand.TakeCopy(ana.Id), ana.Actor);

        // The instructor's copy moves on to Luis and keeps her source as a version. Luis copies it while it is hers.
        await lab.Do(new ClassCommand.Project(await lab.Do(new ClassCommand.TakeCopy(ana.Id))));
        await lab.Do(new ClassCommand.TakeCopy((await lab.WatchBoard(luis.Actor).First()).Projection!.SessionId), luis.Actor);
        await lab.Do(new ClassCommand.TakeCopy(luis.Id));
        await lab.Do(new ClassCommand.Project(ana.Id));
        Assert.Contains("submissions", await StoredRows.Mentioning(app, _mark));

        await lab.Do(new ClassCommand.EraseStudent(ana.Id));

        Assert.Empty(await StoredRows.Mentioning(app, _mark, ana.Id));
    }

    [Fact]
    public async Task ErasingAStudentErasesTheCopiesOfASeatMergedIntoTheirs()
    {
        await using var lab = await TestClass.Create(app);
        var (kept, other) = (await lab.Join(), await lab.Join(source: $"; {_mark}"));
        await lab.Do(new ClassCommand.TakeCopy(other.Id));
        await lab.Do(new ClassCommand.MergeSeats(kept.Id, other.Id));

        await lab.Do(new ClassCommand.EraseStudent(kept.Id));

        Assert.Empty(await StoredRows.Mentioning(app, _mark, other.Id));
    }

    [Fact]
    public async Task OtherStudentsAndTheirCopiesStay()
    {
        await using var lab = await TestClass.Create(app);
        var (ana, luis) = (await lab.Join(), await lab.Join("Luis", Sources.Count));
        var copy = await lab.Do(new ClassCommand.TakeCopy(luis.Id));

        await lab.Do(new ClassCommand.EraseStudent(ana.Id));

        Assert.Equal(Sources.Count, (await luis.Watch().First()).Source.Text);
        Assert.Equal(Sources.Count, (await lab.Watch(lab.Instructor, copy).First()).Source.Text);
    }

    [Fact]
    public async Task AnOpenWallLosesTheTileAndTheNumberIsNotUsedAgain()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();
        var wall = lab.WatchWall();
        await wall.Until(view => view.Tiles.Count == 1);

        await lab.Do(new ClassCommand.EraseStudent(ana.Id));

        await wall.Until(view => view.Tiles.IsEmpty);
        await lab.Join("Luis");
        Assert.Equal(2, (await wall.Until(view => view.Tiles.Count == 1)).Tiles.Values.Single().Number);
    }

    [Fact]
    public async Task AStudentWhoseSessionCannotBeReadIsErasedEvenInAnArchivedClass()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: $"; {_mark}");
        await lab.Do(new ClassCommand.Archive(true));
        await StoredRows.Damage(app, "session", ana.Id);
        await TestClass.Evict(app.Grains.Session(ana.Id));

        await lab.Do(new ClassCommand.EraseStudent(ana.Id));

        Assert.Empty(await StoredRows.Mentioning(app, _mark, ana.Id));
    }
}
