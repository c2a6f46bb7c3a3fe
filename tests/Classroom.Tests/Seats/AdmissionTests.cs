using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Tests.Roster;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Tests.Seats;

/// <summary>Who gets a seat: by name, from the list, or with an outside identity.</summary>
[Trait("Area", "Security")]
[Collection<OnSeatServer>]
public sealed class AdmissionTests(SeatServer server)
{
    private const string List = "Name,ID\nJosé Pérez García,00123\nAna Gil,00124\nLi Wu,12345678Z";

    [Fact]
    public async Task ANameNeverOpensAnExistingSeat()
    {
        await using var lab = await TestClass.Create(server.App);
        var first = await lab.Join("José Pérez");

        Assert.Equal("name-matches", await lab.Door.JoinUnlessKnown(lab.Code, "JOSE  perez", lab.Id).Refusal());
        Assert.NotEqual(first.Id, (await lab.Join("José Pérez")).Id);
        Assert.Equal(["José Pérez", "José Pérez (2)"], (await lab.Roster()).Select(tile => tile.Name));
    }

    [Theory]
    [InlineData(Admission.Listed, "join", "listed-only", HttpStatusCode.Forbidden)]
    [InlineData(Admission.Campus, "join", "campus-only", HttpStatusCode.Forbidden)]
    [InlineData(Admission.Campus, "claim", "campus-only", HttpStatusCode.Forbidden)]
    [InlineData(Admission.Listed, "open-seat", "wrong-password", HttpStatusCode.Unauthorized)]
    [InlineData(Admission.Listed, "claim", null, HttpStatusCode.OK)]
    public async Task AScriptIsAdmittedAsTheClassSays(Admission admission, string route, string? refusal, HttpStatusCode status)
    {
        await using var lab = await Listed(admission);
        using var client = server.App.Client();

        using var response = await client.PostAsJsonAsync(
            $"/api/v1/{route}", new { lab.Code, name = "Ana Gil", studentId = "00124", password = "" });

        var answer = await response.Content.ReadFromJsonAsync<JsonElement>();
        Assert.Equal((status, refusal), (response.StatusCode, answer.TryGetProperty("code", out var code) ? code.GetString() : null));
        Assert.Equal(refusal is null ? 1 : 0, (await lab.Roster()).Count(tile => !tile.IsUnclaimed));
    }

    [Theory]
    [InlineData("jose perez", "00123", "José Pérez García")]
    [InlineData("Pérez García, José María", " 00123 ", "José Pérez García")]
    [InlineData("liwu", "12.345.678-z", "Li Wu")]
    [InlineData("José", "00123", null)]
    [InlineData("José Pérez", "123", null)]
    [InlineData("José Pérez", "00124", null)]
    [InlineData("José Pérez Ana Gil Li Wu", "00123", null)]
    [InlineData("José Pérez", "-", null)]
    public async Task AListedSeatIsClaimedWithItsIdAndANameThatFits(string name, string studentId, string? claimed)
    {
        await using var lab = await Listed();

        var refused = await Record.ExceptionAsync(() => lab.Claim(name, studentId));

        Assert.Equal(claimed is null ? "wrong-student-id" : null, refused?.Message);
        Assert.Equal(claimed, (await lab.Roster()).SingleOrDefault(tile => tile.Claim?.WayIn == WayIn.StudentId)?.Name);
    }

    [Fact]
    public async Task AnIdClaimsASeatOnlyOnce()
    {
        await using var lab = await Listed();

        var claims = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(async _ => await Record.ExceptionAsync(() => lab.Claim("Ana Gil", "00124"))));

        Assert.Single(claims, refused => refused is null);
    }

    [Fact]
    public async Task GuessesAtAnIdAreLimitedForEachSeat()
    {
        await using var lab = await Listed();
        await Task.WhenAll(Enumerable.Range(0, 10).Select(guess => lab.Claim($"Ana Gil {guess}", $"{guess}").Refusal()));

        Assert.Equal("wrong-student-id", await lab.Claim("Ana Gil", "00124").Refusal());
        await lab.Claim("José Pérez", "00123");
        server.Clock.Advance(TimeSpan.FromSeconds(61));
        await lab.Claim("Ana Gil", "00124");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task AResetOrAnAttachedIdentityEndsEveryOtherWayInAndKeepsTheWork(bool isReset)
    {
        await using var lab = await Listed();
        var intruder = await lab.Claim("Ana Gil", "00124").WithPassword();
        await intruder.Do(new SessionCommand.SetSource("NOP"));
        var copy = await lab.Do(new TakeCopy(intruder.Id), intruder.Actor);
        var copyLink = (await lab.Sessions.Send(intruder.Actor, copy, new SessionCommand.Share(Role.GuestViewer, 5))).Succeeded();
        var guest = intruder.Watch(await intruder.Invite(Role.GuestEditor));
        await guest.First();
        var (ticket, number) = await lab.Ask("Ana Gil");
        await lab.Do(new LetIn(number));

        if (isReset)
        {
            await lab.Do(new ResetSeat(intruder.Id));
        }

        var ana = await (isReset ? lab.Claim("Ana Gil", "00124") : lab.FromCampus("ana", id: "00124"));

        Assert.False(await intruder.IsIn());
        Assert.Equal(RefusedException.NotFound, await guest.Ended());
        Assert.Null(await lab.Sessions.Identify(Actor.FromToken(copyLink), copy));
        Assert.Equal("wrong-password", await lab.SignIn("Ana Gil").Refusal());
        Assert.Equal("wrong-recovery-code", await lab.Recover(intruder.Seat.RecoveryCode).Refusal());
        Assert.Equal("request-ended", await lab.Collect(ticket).Refusal());
        Assert.True(await ana.Watch().First() is { Source.Text: "NOP", Links: [] });
    }

    [Fact]
    public async Task AnIdentityReturnsToItsSeatAndLeavesItsDevicesAlone()
    {
        await using var lab = await Listed(Admission.Campus);
        var first = await lab.FromCampus("jose");
        await lab.Do(new LockJoining(true));

        Assert.Equal(first.Id, (await lab.FromCampus("jose")).Id);
        Assert.True(await first.IsIn());
    }

    [Fact]
    public async Task AnIdentityNeverGetsASeatByItsNameOrByAnotherIssuersSubject()
    {
        await using var lab = await TestClass.Create(server.App);

        Student[] people = [await lab.Join("José Pérez"), await lab.FromCampus("1"), await lab.FromCampus("1", issuer: "other")];

        Assert.Distinct(people.Select(person => person.Id));
    }

    [Fact]
    public async Task ASeatTakesASecondIdentityOfOneIssuerOnlyAfterAReset()
    {
        await using var lab = await Listed();
        var first = await lab.FromCampus("first", id: "00124");

        Assert.Equal("id-taken", await lab.FromCampus("second", id: "00124").Refusal());
        await lab.Do(new ResetSeat(first.Id));
        Assert.Equal(first.Id, (await lab.FromCampus("second", id: "00124")).Id);
        Assert.Equal("not-on-list", await lab.FromCampus("first").Refusal());
    }

    [Fact]
    public async Task ARemovedStudentGetsNeitherTheirSeatNorANewOne()
    {
        await using var lab = await TestClass.Create(server.App);
        await lab.Do(new RemoveStudent((await lab.FromCampus("jose").WithPassword()).Id));

        Assert.Equal("seat-removed", await lab.FromCampus("jose").Refusal());
        Assert.Equal("wrong-password", await lab.SignIn("José Pérez").Refusal());
    }

    [Fact]
    public async Task AWayInThatCannotBeSavedChangesNothing()
    {
        await using var lab = await Listed(Admission.Anyone);
        var ana = await lab.Claim("Ana Gil", "00124");
        var guest = await ana.Invite(Role.GuestViewer);

        await server.WhileStorageFails(async () =>
        {
            Assert.Equal("not-saved", await lab.Recover(ana.Seat.RecoveryCode).Refusal());
            Assert.Equal("not-saved", await lab.FromCampus("ana", id: "00124").Refusal());
            Assert.Equal("not-saved", await lab.FromCampus("new").Refusal());
            Assert.Equal("not-saved", await lab.Claim("José Pérez", "00123").Refusal());
        });

        await Eventually.TrueAsync(async () => await ana.IsIn() && await lab.Sessions.Identify(guest, ana.Id) is not null);
        Assert.NotEqual(ana.Id, (await lab.FromCampus("ana")).Id);
        await lab.FromCampus("new");
        await lab.Claim("José Pérez", "00123");
    }

    [Fact]
    public async Task PastTheLimitOfDevicesTheOldestIsSignedOut()
    {
        await using var lab = await TestClass.Create(server.App);
        List<Student> devices = [];
        while (devices.Count <= StoredSeat.MostDevices)
        {
            devices.Add(await lab.FromCampus("jose"));
            Assert.True(await devices[^1].IsIn());
        }

        Assert.Equal((false, true), (await devices[0].IsIn(), await devices[1].IsIn()));
    }

    [Fact]
    public void AClassOfTheFirstFormatGoesOnNumberingItsSeats()
    {
        const string Row = """{ "seats": { "c-a": { "number": 1, "name": "Ana", "tokenHash": "t", "recoveryHash": "r" } } }""";

        var classroom = (StoredClassroom)StoredFormat.Of(typeof(StoredClassroom)).Read(version: 1, Row);

        Assert.Equal(2, classroom.WithNewSeat("c-b", "Luis").Seats["c-b"].Number);
    }

    private async Task<TestClass> Listed(Admission admission = Admission.Listed)
    {
        var lab = await TestClass.Create(server.App);
        await lab.Import(List);
        await lab.Do(new SetAdmission(admission));
        return lab;
    }
}
