using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Tests.Roster;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Tests.Seats;

[Trait("Area", "Security")]
[Collection<OnSeatServer>]
public sealed class PasswordTests(SeatServer server)
{
    [Fact]
    public async Task ANameOrAnIdWithThePasswordAddsADeviceEvenInALockedClass()
    {
        await using var lab = await TestClass.Create(server.App);
        await lab.Import("Name,ID\nJosé Pérez,00123");
        var first = await lab.Claim("José Pérez", "00123").WithPassword("contraseña");
        await lab.Do(new LockJoining(true));

        Student[] devices = [first, await lab.SignIn(" jose  PEREZ", "contraseña"), await lab.SignIn("00123", "contrasen\u0303a")];

        await Assert.AllAsync(devices, async device => Assert.True(device.Id == first.Id && await device.IsIn()));
        Assert.Empty(await StoredRows.Mentioning(server.App, "contraseña"));
    }

    [Theory]
    [InlineData("Ana", "wrong password")]
    [InlineData("Luis", "")]
    [InlineData("Nobody", Doors.Password)]
    public async Task AWrongPasswordASeatWithNoneAndAnUnknownNameGetOneRefusal(string name, string password)
    {
        await using var lab = await TestClass.Create(server.App);
        await lab.Join("Ana").WithPassword();
        await lab.Join("Luis");

        Assert.Equal("wrong-password", await lab.SignIn(name, password).Refusal());
    }

    [Fact]
    public async Task ANamesakeSignsInWithTheNameThatTheyTyped()
    {
        await using var lab = await TestClass.Create(server.App);
        await lab.Join("Ana").WithPassword("the first one's");
        var second = await lab.Join("Ana").WithPassword();

        Assert.Equal(second.Id, (await lab.SignIn("Ana")).Id);
    }

    [Fact]
    public async Task OnceThereIsAPasswordAStudentNeedsItToChangeTheWaysIn()
    {
        await using var lab = await TestClass.Create(server.App);
        var ana = await lab.Join().WithPassword();
        var atHome = await lab.SignIn("Ana");
        ClassCommand[] Changes(string? password) =>
            [new SetPassword("another one", password), new SignOutOthers(password), new NewRecoveryCode(ana.Id) { Password = password }];

        await Assert.AllAsync(Changes(null), async change => Assert.Equal("password-needed", await lab.Refusal(change, ana.Actor)));
        await Assert.AllAsync(Changes("x"), async change => Assert.Equal("wrong-current-password", await lab.Refusal(change, ana.Actor)));

        Assert.True(await atHome.IsIn());
        await lab.Recover(ana.Seat.RecoveryCode);
    }

    [Fact]
    public async Task AChangedPasswordReplacesTheOldOne()
    {
        await using var lab = await TestClass.Create(server.App);
        var ana = await lab.Join().WithPassword();

        Assert.Equal("bad-password", await lab.Refusal(new SetPassword("short", Doors.Password), ana.Actor));
        await lab.Do(new SetPassword("another one", Doors.Password), ana.Actor);

        Assert.Equal("wrong-password", await lab.SignIn("Ana").Refusal());
        await lab.SignIn("Ana", "another one");
    }

    [Fact]
    public async Task GuessesAreLimitedForTheSeatAndNeverAffectADeviceThatHasIt()
    {
        await using var lab = await TestClass.Create(server.App);
        await lab.Import("Name,ID\nAna Gil,7");
        var ana = await lab.Claim("Ana Gil", "7").WithPassword();

        var guesses = await Task.WhenAll(Enumerable.Range(0, 12).Select(guess => lab.SignIn("Ana Gil", $"guess {guess}").Refusal()));

        Assert.Equal(10, guesses.Count(code => code == "wrong-password"));
        Assert.Equal("too-many-passwords", await lab.SignIn("ana gil").Refusal());

        // The id shares the seat's limit, and its refusal does not tell that the id is Ana's.
        Assert.Equal("wrong-password", await lab.SignIn("7").Refusal());
        await lab.Do(new SignOutOthers(Doors.Password), ana.Actor);
        Assert.True(await ana.IsIn());
        server.Clock.Advance(TimeSpan.FromSeconds(61));
        await lab.SignIn("Ana Gil");
    }

    [Fact]
    public async Task AnIntrudersDeviceRunsOutOfGuessesAndTheOwnerCanStillSignItOut()
    {
        await using var lab = await TestClass.Create(server.App);
        var ana = await lab.Join().WithPassword();
        var intruder = await lab.SignIn("Ana");
        List<string?> refusals = [];

        // A second apart, so that the limit on a student's commands does not apply first.
        while (refusals.Count < 11)
        {
            server.Clock.Advance(TimeSpan.FromSeconds(1));
            refusals.Add(await lab.Refusal(new SignOutOthers("guess"), intruder.Actor));
        }

        Assert.Equal(["wrong-current-password", "too-many-passwords"], refusals[^2..]);
        await lab.Do(new SignOutOthers(Doors.Password), ana.Actor);
        Assert.False(await intruder.IsIn());
    }

    [Fact]
    public async Task SigningTheOthersOutClosesTheirOpenPages()
    {
        await using var lab = await TestClass.Create(server.App);
        var ana = await lab.Join().WithPassword();
        var page = (await lab.SignIn("Ana")).Watch();
        await page.First();

        await lab.Do(new SignOutOthers(Doors.Password), ana.Actor);

        Assert.Equal(RefusedException.NotFound, await page.Ended());
        Assert.True(Assert.Single((await lab.Classrooms.ReadSeat(ana.Actor, lab.Id)).Devices).IsThisOne);
    }

    [Fact]
    public async Task SigningOutEndsOnlyThatDevice()
    {
        await using var lab = await TestClass.Create(server.App);
        var ana = await lab.Join().WithPassword();
        var atHome = await lab.SignIn("Ana");

        await lab.Do(new SignOut(), ana.Actor);

        Assert.Equal((false, true), (await ana.IsIn(), await atHome.IsIn()));
    }

    [Fact]
    public async Task ARecoveryCodeEndsEveryOtherDevice()
    {
        await using var lab = await TestClass.Create(server.App);
        var ana = await lab.Join().WithPassword();
        var atHome = await lab.SignIn("Ana");

        var recovered = await lab.Recover(ana.Seat.RecoveryCode);

        Assert.Equal((false, false, true), (await ana.IsIn(), await atHome.IsIn(), await recovered.IsIn()));
    }

    [Fact]
    public async Task StaffCanRemoveAForgottenPassword()
    {
        await using var lab = await TestClass.Create(server.App);
        var ana = await lab.Join().WithPassword();

        await lab.Do(new RemovePassword(ana.Id));

        Assert.False((await lab.Classrooms.ReadSeat(ana.Actor, lab.Id)).HasPassword);
    }

    [Fact]
    public void ACommandNeverPrintsItsPassword() => Assert.All<object>(
        [new SetPassword("p4ss", "p4ss"), new SignOutOthers("p4ss"), new NewRecoveryCode("") { Password = "p4ss" }],
        command => Assert.DoesNotContain("p4ss", command.ToString()));
}
