using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;

namespace Classroom.Tests.Roster;

[Trait("Area", "Teaching")]
public sealed class MergeTests(ClassroomApp app)
{
    [Fact]
    public async Task TheOthersProgramsAreAddedAndRenamedOnAClash()
    {
        await using var lab = await TestClass.Create(app);
        var (kept, other) = (await lab.Join(source: "; kept"), await lab.Join(source: "; other"));
        await other.Do(new SessionCommand.OpenSource("main (2).ens", "; first draft"));
        await other.Do(new SessionCommand.SetSource("; second draft"));

        await Merge(kept, other);

        Assert.Equal(["main (2).ens ; second draft", "main (3).ens ; other", "main.ens ; kept"], await Programs(kept));
        var view = await kept.Watch().First();
        var earlier = view.Library.Programs.Single(program => program.Name == "main (2).ens").Versions[0];
        Assert.Equal("; first draft", (await lab.Sessions.ReadVersion(kept.Actor, kept.Id, earlier.Id)).Text);
        Assert.Equal("; kept", view.Source.Text);
    }

    [Fact]
    public async Task AnEmptyEditorOpensTheOthersProgram()
    {
        await using var lab = await TestClass.Create(app);
        var (kept, other) = (await lab.Join(), await lab.Join(source: Sources.Count));

        await Merge(kept, other);

        await kept.Do(new SessionCommand.Step());
        Assert.Equal([$"main.ens {Sources.Count}"], await Programs(kept));
    }

    [Fact]
    public async Task AProgramThatBothWereSentIsKeptOnce()
    {
        await using var lab = await TestClass.Create(app);
        var (kept, other) = (await lab.Join(), await lab.Join());
        await lab.Do(new ClassCommand.SendProgram("lab.ens", "; sent"));

        await Merge(kept, other);

        Assert.Equal(["lab.ens ; sent"], await Programs(kept));
    }

    [Fact]
    public async Task SubmissionsAreRenumberedInOrderOfTheirTimes()
    {
        await using var lab = await TestClass.Create(app);
        var exerciseId = await lab.Open();
        var (kept, other) = (await lab.Join(), await lab.Join());
        var theirs = (await other.Check(Doubling.Right)).Submissions[0];
        var own = (await kept.Check(Doubling.Guess)).Submissions[0];

        await Merge(kept, other);

        Assert.Equal([theirs, own with { Number = 2 }], await app.Grains.Session(kept.Id).ListSubmissions(kept.Actor));
        Assert.Equal(Doubling.Right, (await app.Grains.Session(kept.Id).ReadSubmission(kept.Actor, exerciseId, 1)).Text);
        Assert.Equal(3, (await kept.Check(Doubling.Guess)).Submissions[^1].Number);
    }

    [Theory]
    [InlineData(null, "; other")]
    [InlineData("; kept, and changed last", "; kept, and changed last")]
    public async Task AnExerciseGetsTheProgramThatWasChangedLast(string? keptText, string opened)
    {
        await using var lab = await TestClass.Create(app);
        var open = new SessionCommand.OpenExerciseProgram(await lab.Open());
        var (kept, other) = (await lab.Join(), await lab.Join());
        await other.Do(open);
        await other.Do(new SessionCommand.SetSource("; other"));
        await kept.Do(open);
        await kept.Do(new SessionCommand.SetSource(keptText ?? Doubling.Starter));

        await Merge(kept, other);

        await kept.Do(open);
        Assert.Equal(opened, (await kept.Watch().First()).Source.Text);
    }

    [Fact]
    public async Task TheSeatThatStaysGetsTheOthersExtension()
    {
        await using var lab = await TestClass.Create(app);
        var sheetId = await lab.Do(new ClassCommand.SaveSheet("Week 1", [await lab.Open()]));
        var (kept, other) = (await lab.Join(), await lab.Join());
        var due = DateTimeOffset.UtcNow.AddDays(7);
        await lab.Do(new ClassCommand.SetSheetTimes(sheetId, SessionId: other.Id, DueAt: due));

        await Merge(kept, other);

        Assert.Equal([new(kept.Id, DueAt: due)], (await lab.WatchBoard(lab.Instructor).First()).Sheets[0].OtherTimes);
    }

    [Fact]
    public async Task TheOthersCredentialsAndLinksEnd()
    {
        await using var lab = await TestClass.Create(app);
        var (kept, other) = (await lab.Join(), await lab.Join());
        var guest = await other.Invite(Role.GuestViewer);
        var (page, guestPage) = (other.Watch(), other.Watch(guest));
        await Task.WhenAll(page.First(), guestPage.First());

        await Merge(kept, other);

        Assert.Equal((RefusedException.NotFound, RefusedException.NotFound), (await page.Ended(), await guestPage.Ended()));
        Assert.Equal(RefusedException.NotFound, await kept.Refusal(new SessionCommand.Step(), other.Actor));
        await Assert.ThrowsAsync<RefusedException>(() => lab.Door.Recover(lab.Code, other.Seat.RecoveryCode!, address: lab.Id));
    }

    [Fact]
    public async Task TheSeatThatStaysTakesTheOthersPlaceInTheList()
    {
        await using var lab = await TestClass.Create(app);
        var kept = await lab.Join("Pepe");
        await lab.Import("Name,ID,Email,Group\nJosé Pérez,1,j@u,A\nLi Wu,2");

        await lab.Do(new ClassCommand.MergeSeats(kept.Id, (await lab.Entries())[0].SessionId));

        Assert.Equal("José Pérez/1/j@u/A | Li Wu/2", await lab.Students());
        Assert.Equal(kept.Id, (await lab.Entries())[0].SessionId);
    }

    [Fact]
    public async Task TheSeatThatStaysTakesTheOthersPlaceInTheHelpQueue()
    {
        await using var lab = await TestClass.Create(app);
        var (kept, other) = (await lab.Join(), await lab.Join());
        await lab.Do(new ClassCommand.RaiseHand(), other.Actor);

        await Merge(kept, other);

        Assert.Equal(kept.Id, Assert.Single((await lab.WatchBoard(lab.Instructor).First()).Help).SessionId);
    }

    [Fact]
    public async Task AMergePastALimitChangesNothing()
    {
        await using var small = new ClassroomApp
        {
            Settings = { ["Limits:ProgramsPerStudent"] = "2", ["Limits:SubmissionsPerExercise"] = "2" },
        };
        await using var lab = await TestClass.Create(small);
        await lab.Open();
        var (kept, checker, writer) = (await lab.Join(), await lab.Join(), await lab.Join(source: "; one"));
        await kept.Check(Doubling.Guess);
        await checker.Check(Doubling.Guess);
        await checker.Check(Doubling.Right);
        await writer.Do(new SessionCommand.OpenSource("two.ens", "; two"));

        Assert.Equal("merge-too-many-submissions", await lab.Refusal(new ClassCommand.MergeSeats(kept.Id, checker.Id)));
        Assert.Equal("merge-too-many-programs", await lab.Refusal(new ClassCommand.MergeSeats(kept.Id, writer.Id)));
        Assert.Single(await Programs(kept));
        Assert.Equal(3, (await lab.Entries()).Length);
    }

    [Fact]
    public void IdentitiesFromDifferentIssuersBothOpenTheSeatThatStays() => Assert.Equal(
        [new("campus", "1"), new("moodle", "2")],
        SeatMerging.Merged(SeatsOf(new("campus", "1"), new("moodle", "2")), "kept", "other").Seats["kept"].Identities);

    [Fact]
    public void TwoIdentitiesFromOneIssuerAreNotMerged() => Assert.Equal(
        "merge-two-identities",
        Assert.Throws<RefusedException>(() => SeatMerging.Merged(SeatsOf(new("campus", "1"), new("campus", "2")), "kept", "other"))
            .Reason.Code);

    [Fact]
    public async Task TwoMergesAtOnceCannotEraseBothSeats()
    {
        await using var lab = await TestClass.Create(app);
        var (one, two) = (await lab.Join(source: "; one"), await lab.Join(source: "; two"));

        var refusals = await Task.WhenAll(
            lab.Refusal(new ClassCommand.MergeSeats(one.Id, two.Id)), lab.Refusal(new ClassCommand.MergeSeats(two.Id, one.Id)));

        Assert.Single(refusals, refusal => refusal is null);
        Assert.Equal(2, (await Programs(refusals[0] is null ? one : two)).Length);
    }

    [Fact]
    public async Task AddingTheSameWorkAgainChangesNothing()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Open();
        var (kept, other) = (await lab.Join(source: "; kept"), await lab.Join());
        await other.Check(Doubling.Right);
        var (session, work) = (app.Grains.Session(kept.Id), await app.Grains.Session(other.Id).ReadWork());

        await session.Merge(work);
        await TestClass.Evict(session);
        await session.Merge(work);

        Assert.Equal(2, (await Programs(kept)).Length);
        Assert.Single(await session.ListSubmissions(kept.Actor));
    }

    private static StoredClassroom SeatsOf(OutsideIdentity kept, OutsideIdentity other) => new StoredClassroom()
        .WithNewSeat("kept", "Ana")
        .WithSeat("kept", seat => seat with { Identities = [kept] })
        .WithNewSeat("other", "Ana")
        .WithSeat("other", seat => seat with { Identities = [other] });

    private static Task<string> Merge(Student kept, Student other) => kept.Class.Do(new ClassCommand.MergeSeats(kept.Id, other.Id));

    private static async Task<string[]> Programs(Student student) =>
    [
        .. (await student.Class.Sessions.ReadPrograms(student.Actor, student.Id))
            .Select(program => $"{program.Name} {program.Text}")
            .Order(StringComparer.Ordinal),
    ];
}
