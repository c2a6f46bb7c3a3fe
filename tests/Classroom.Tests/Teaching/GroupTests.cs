using Classroom.Grains;
using Classroom.Tests.Grains;
using Microsoft.Extensions.DependencyInjection;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class GroupTests(ClassroomApp app)
{
    // Ana and Alba are in group A, Bruno is in B, and Noa is in none.
    [Theory]
    [InlineData("pause A", "Ana Alba")]
    [InlineData("pause a", "Ana Alba")]
    [InlineData("pause A, pause B, resume A", "Bruno")]
    [InlineData("pause all, resume A", "Bruno Noa")]
    [InlineData("pause all, resume A, pause all", "Ana Alba Bruno Noa")]
    [InlineData("pause A, resume all", "")]
    [InlineData("pause A, resume Ana", "Alba")]
    [InlineData("resume Ana, pause A", "Ana Alba")]
    [InlineData("pause Ana, pause Bruno, resume A", "Bruno")]
    [InlineData("pause A, move Bruno A", "Ana Alba Bruno")]
    [InlineData("pause A, resume Bruno, move Bruno A", "Ana Alba Bruno")]
    [InlineData("pause A, move Ana B", "Alba")]
    [InlineData("pause all, resume Noa, move Noa B", "Ana Alba Bruno")]
    [InlineData("pause B, move Bruno A, resume B, move Ana B", "")]
    [InlineData("pause A, restart now", "Ana Alba")]
    [InlineData("pause all, resume A, restart now", "Bruno Noa")]
    public async Task APauseHoldsForExactlyThoseItWasMeantFor(string orders, string paused)
    {
        await using var lab = await TestClass.Create(app);
        Student[] all =
        [
            await lab.JoinGroup("Ana", "A"), await lab.JoinGroup("Alba", "A"), await lab.JoinGroup("Bruno", "B"), await lab.Join("Noa"),
        ];
        var ids = (await Tiles(lab)).ToDictionary(tile => tile.Name, tile => tile.SessionId);

        foreach (var words in orders.Split(", ").Select(order => order.Split(' ')))
        {
            var student = ids.GetValueOrDefault(words[1]);
            var group = student is null && words[1] != "all" ? words[1] : null;
            await (words[0] switch
            {
                "pause" => lab.Do(new Pause(student) { Group = group }),
                "resume" => lab.Do(new Resume(student) { Group = group }),
                "move" => lab.Do(new SetStudentDetails(student!, Group: words[2])),
                _ => TestClass.Evict(app.Services.GetRequiredService<IGrainFactory>().Classroom(lab.Id)),
            });
        }

        var tiles = await Tiles(lab);
        Assert.Equal(paused, string.Join(' ', tiles.Where(tile => tile.Hold is not null).Select(tile => tile.Name)));
        foreach (var (student, tile) in all.Zip(tiles))
        {
            Assert.Equal(tile.Hold is null ? null : "paused-by-staff", await student.Refusal(new SessionCommand.NewProgram()));
        }
    }

    [Fact]
    public async Task AnAnnouncementReachesOnlyItsGroup()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.JoinGroup("Ana", "A");
        var bruno = await lab.JoinGroup("Bruno", "B");
        var projector = Actor.FromToken(await lab.Do(new NewProjectorLink()));

        await lab.Do(new Announce("all"));
        await lab.Do(new Announce("same") { Group = "A" });
        await lab.Do(new Announce("same") { Group = "B" });
        await lab.Do(new Announce("only A") { Group = "A" });

        Assert.Equal(["all", "same", "only A"], await Announcements(lab, ana.Actor));
        Assert.Equal(["all", "same"], await Announcements(lab, bruno.Actor));
        Assert.Equal(["all"], await Announcements(lab, (await lab.Join("Noa")).Actor));
        Assert.Equal(["all"], await Announcements(lab, projector));
    }

    [Fact]
    public async Task OneGroupsAnnouncementsNeitherPushOutNorClearAnothers()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.JoinGroup("Ana", "A");
        var bruno = await lab.JoinGroup("Bruno", "B");
        await lab.Do(new Announce("only B") { Group = "B" });
        foreach (var text in "123456")
        {
            await lab.Do(new Announce($"{text}") { Group = "A" });
        }

        Assert.Equal(["2", "3", "4", "5", "6"], await Announcements(lab, ana.Actor));
        await lab.Do(new ClearAnnouncements { Group = "A" });

        Assert.Empty(await Announcements(lab, ana.Actor));
        Assert.Equal(["only B"], await Announcements(lab, bruno.Actor));
    }

    [Fact]
    public async Task AProgramReachesOnlyItsGroupEvenWhenOthersAreNamed()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.JoinGroup("Ana", "A");
        var bruno = await lab.JoinGroup("Bruno", "B");

        await lab.Do(new SendProgram("1.ens", "WRINT #1") { Group = "A" });
        await lab.Do(new SendProgram("2.ens", "WRINT #2", [ana.Id, bruno.Id]) { Group = "A" });

        Assert.Equal(["1.ens", "2.ens"], await ana.ProgramNames());
        Assert.Empty(await bruno.ProgramNames());
        Assert.Empty(await (await lab.Join("Noa")).ProgramNames());
    }

    [Fact]
    public async Task SomeoneMovedIntoAGroupGetsItsProgramAndAnnouncementAndKeepsTheirWork()
    {
        await using var lab = await TestClass.Create(app);
        await lab.JoinGroup("Ana", "A");
        var noa = await lab.Join("Noa", "HALT");
        var board = lab.WatchBoard(noa.Actor);
        await lab.Do(new SendProgram("task.ens", "NOP") { Group = "A" });
        await lab.Do(new Announce("only A") { Group = "A" });

        await lab.Do(new SetStudentDetails(noa.Id, Group: "A"));

        var view = await noa.Watch().First();
        Assert.Equal(("HALT", "task.ens"), (view.Source.Text, view.Library.Offered));
        await board.Until(seen => seen.Announcements is [{ Text: "only A" }]);
    }

    [Fact]
    public async Task ClearingOneGroupsRequestsLeavesTheOthers()
    {
        await using var lab = await TestClass.Create(app);
        var bruno = await lab.JoinGroup("Bruno", "B");
        await lab.Do(new RaiseHand(), (await lab.JoinGroup("Ana", "A")).Actor);
        await lab.Do(new RaiseHand(), bruno.Actor);

        await lab.Do(new ClearHelp(Group: "A"));

        Assert.Equal(bruno.Id, Assert.Single((await lab.WatchBoard(lab.Instructor).First()).Help).SessionId);
    }

    [Theory]
    [InlineData("C")]
    [InlineData("")]
    public async Task AnUnknownGroupIsRefusedAndNeverMeansEveryone(string group)
    {
        await using var lab = await TestClass.Create(app);
        await lab.JoinGroup("Ana", "A");
        ClassCommand[] commands =
        [
            new Pause { Group = group }, new Resume { Group = group }, new Announce("Hello") { Group = group },
            new ClearAnnouncements { Group = group }, new SendProgram("a.ens", "NOP") { Group = group }, new WithdrawPrograms(group),
            new ClearHelp(group),
        ];

        await Assert.AllAsync(commands, async command => Assert.Equal("no-such-group", await lab.Refusal(command)));
    }

    [Fact]
    public async Task APauseCannotNameBothAStudentAndAGroup()
    {
        await using var lab = await TestClass.Create(app);

        Assert.Equal("student-or-group", await lab.Refusal(new Pause((await lab.JoinGroup("Ana", "A")).Id) { Group = "A" }));
    }

    [Fact]
    public async Task AListedStudentGetsWhatHoldsForTheirGroupOnClaimingTheirSeat()
    {
        await using var lab = await TestClass.Create(app);
        await lab.ListInGroup("Ana", "A");
        await lab.Do(new SendProgram("task.ens", "NOP") { Group = "A" });
        await lab.Do(new Pause(Message: "Wait") { Group = "A" });

        var ana = new Student(lab, await lab.Door.Claim(lab.Code, "Ana", studentId: "1", address: lab.Id));

        var view = await ana.Watch().First();
        Assert.Equal(("task.ens", "Wait"), (view.File.Name, view.Standing.Hold?.Message));
    }

    private static Task<Tile[]> Tiles(TestClass lab) => lab.Classrooms.ReadRoster(lab.Instructor, lab.Id);

    private static async Task<IEnumerable<string>> Announcements(TestClass lab, Actor reader) =>
        (await lab.Classrooms.Look(reader, lab.Id))!.View.Announcements.Select(announcement => announcement.Text);
}

internal static class GroupMembers
{
    public static async Task<Student> JoinGroup(this TestClass lab, string name, string group)
    {
        var student = await lab.Join(name);
        await lab.Do(new SetStudentDetails(student.Id, Group: group));
        return student;
    }

    /// <summary>Imports a list of one student, whose id is 1.</summary>
    public static Task ListInGroup(this TestClass lab, string name, string group) => lab.Classrooms.ImportList(
        lab.Instructor, lab.Id, new([new(Row: 1, name, StudentId: "1", Group: group)], HasGroups: true), isPreview: false);
}
