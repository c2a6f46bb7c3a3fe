using Classroom.Grains;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Grains;

[Trait("Area", "Teaching")]
public sealed class SharingTests(ClassroomApp app)
{
    [Fact]
    public async Task ARevokedLinkShowsNothingMore()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        var guest = await ana.Invite(Role.GuestStepper);
        var page = ana.Watch(guest);
        Assert.Empty((await page.First()).Links);

        await ana.Do(new RevokeLink((await ana.Watch().First()).Links.Single().Id));
        await ana.Do(new Step());

        await page.Ended(view => Assert.Equal(0, view.Machine.Step));
        Assert.Equal(RefusedException.NotFound, await ana.Refusal(new Step(), guest));
    }

    [Fact]
    public async Task TheClassSettingClosesStudentsLinksButNotStaffs()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();
        var byStudent = await ana.Invite(Role.GuestViewer);
        var byStaff = Actor.FromToken(await ana.Do(new Share(Role.GuestViewer, 5), lab.Instructor));

        await lab.Do(new ClassCommand.Configure("Lab", MachineSetup.For(MachineSetup.Find(null)), StudentsMayShare: false));

        Assert.Equal("sharing-off", await ana.Refusal(new Share(Role.GuestViewer, 5)));
        Assert.Null(await lab.Sessions.Identify(byStudent, ana.Id));
        Assert.NotNull(await lab.Sessions.Identify(byStaff, ana.Id));
    }

    [Fact]
    public async Task ALinkGrantsNoMoreThanAGuestRoleInOneSession()
    {
        await using var lab = await TestClass.Create(app);
        var (ana, luis) = (await lab.Join("Ana"), await lab.Join("Luis"));

        Assert.Equal("bad-link-role", await ana.Refusal(new Share(Role.Instructor, 5)));
        Assert.Null(await lab.Sessions.Identify(await ana.Invite(Role.GuestEditor), luis.Id));
    }

    [Fact]
    public async Task ThePenIsAskedForHandedOverTakenByStaffAndFreedOnLeaving()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();
        var tutor = await ana.Invite(Role.GuestEditor, "Tutor");
        var (page, tutorPage, staffPage) = (ana.Watch(), ana.Watch(tutor), ana.Watch(lab.Instructor));
        await Task.WhenAll(page.Until(view => view.Room.People.Count == 3), tutorPage.First());
        Assert.Equal("pen-held", await ana.Refusal(new SetSource("NOP"), tutor));

        await ana.Do(new AskForPen(), tutor);
        await page.Until(view => view.Room.Pen == ana.Id && view.Room.PenRequests.Contains(tutorPage.You.Id));
        await ana.Do(new GivePen(tutorPage.You.Id));
        await ana.Do(new SetSource("NOP"), tutor);
        Assert.Equal("pen-held", await ana.Refusal(new SetSource("HALT")));

        await ana.Do(new AskForPen(), lab.Instructor);
        await page.Until(view => view.Room.Pen == lab.Instructor.Id);
        await staffPage.DisposeAsync();
        await page.Until(view => view.Room.Pen == ana.Id && view.Room.People.Count == 2);
    }

    [Fact]
    public async Task EveryoneSeesWhoActed()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        var page = ana.Watch();
        await page.First();

        await ana.Do(new StepOver(), await ana.Invite(Role.GuestStepper, "Tutor"));

        var acted = (await page.Until(view => view.Machine.Step == 1)).Gesture.Acted;
        Assert.Equal(("Tutor", "step-over"), (acted?.By.Name, acted?.Command));
    }

    [Fact]
    [Trait("Area", "Security")]
    public async Task NoTokenOrRecoveryCodeIsStored()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();
        string[] tokens =
        [
            ana.Seat.Token,
            (await lab.Door.StartPractice(MachineSetup.Find(null))).Token,
            await ana.Do(new Share(Role.GuestViewer, 5)),
            await lab.Do(new ClassCommand.NewProjectorLink()),
            await lab.Do(new ClassCommand.InviteAssistant()),
        ];

        string[] secrets = [.. tokens.Select(token => token[^32..]), ana.Seat.RecoveryCode!, Secret.NormalizeCode(ana.Seat.RecoveryCode!)];

        Assert.Empty(await StoredRows.Mentioning(app, secrets));
        Assert.NotEmpty(await StoredRows.Mentioning(app, Secret.Hash(secrets[0])));
    }
}
