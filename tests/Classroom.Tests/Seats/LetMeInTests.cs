using System.Text.Json;
using Classroom.Grains;
using Classroom.Tests.Grains;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Tests.Seats;

[Trait("Area", "Security")]
[Collection<OnSeatServer>]
public sealed class LetMeInTests(SeatServer server)
{
    [Fact]
    public async Task OnlyTheBrowserThatAskedGetsTheSeatOnceAndOnlyAfterStaffTypeItsNumber()
    {
        await using var lab = await TestClass.Create(server.App);
        var ana = await lab.Join("Ana");
        var (ticket, number) = await lab.Ask("ana");
        var (otherTicket, _) = await lab.Ask("Ana");
        Assert.Equal("request-ended", await lab.Collect(ticket).Refusal());

        await lab.Do(new LetIn(number));

        Assert.Equal("request-ended", await lab.Collect(otherTicket).Refusal());
        Assert.Equal("request-ended", await lab.Collect(number).Refusal());
        Assert.Equal(ana.Id, (await lab.Collect(ticket)).Id);
        Assert.Equal("request-ended", await lab.Collect(ticket).Refusal());
        Assert.True(await ana.IsIn());
    }

    [Fact]
    public async Task TheSeatIsToldAndStaffSeeACountButNobodyGetsTheNumber()
    {
        await using var lab = await TestClass.Create(server.App);
        var ana = await lab.Join("Ana");
        var luis = await lab.Join("Luis");
        var anasBoard = lab.WatchBoard(ana.Actor);

        var (_, number) = await lab.Ask("Ana");

        var staffBoard = await lab.WatchBoard(lab.Instructor).Until(board => board.WaitingToEnter == 1);
        Assert.DoesNotContain($"\"{number}\"", JsonSerializer.Serialize(staffBoard, ContractJson.Options));
        await anasBoard.Until(board => board.EntryNotices is [{ IsLetIn: false }]);
        Assert.True(await lab.WatchBoard(luis.Actor).First() is { EntryNotices: [], WaitingToEnter: 0 });
        Assert.Equal(RefusedException.NotAllowed, await lab.Classrooms.ReadApplicant(luis.Actor, lab.Id, number).Refusal());
        await lab.Do(new LetIn(number));
        await anasBoard.Until(board => board.EntryNotices is [{ IsLetIn: true }]);
    }

    [Theory]
    [InlineData(299, null)]
    [InlineData(300, "no-such-request")]
    public async Task ARequestLastsFiveMinutes(int seconds, string? refusal)
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, number) = await lab.Ask("Ana");

        server.Clock.Advance(TimeSpan.FromSeconds(seconds));

        Assert.Equal(refusal, await lab.Refusal(new LetIn(number, NewSeat: true)));
    }

    [Fact]
    public async Task RequestsAreLimitedForEachName()
    {
        await using var lab = await TestClass.Create(server.App);
        await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => lab.Ask("Ana")));

        Assert.Equal("too-many-requests", await lab.Ask("ANA").Refusal());
        await lab.Ask("Luis");
    }

    [Fact]
    public async Task StaffMustChooseBetweenNamesakes()
    {
        await using var lab = await TestClass.Create(server.App);
        await lab.Join("Ana");
        var second = await lab.Join("Ana").WithPassword();
        var (ticket, number) = await lab.Ask("Ana");

        Assert.Equal("choose-seat", await lab.Refusal(new LetIn(number)));
        await lab.Do(new LetIn(number, second.Id, WithoutPassword: true));

        Assert.Equal(second.Id, (await lab.Collect(ticket)).Id);
        Assert.DoesNotContain(await lab.Roster(), tile => tile.HasPassword);
    }

    [Fact]
    public async Task StaffCanGiveANewSeatInAClassThatAdmitsNobodyElse()
    {
        await using var lab = await TestClass.Create(server.App);
        await lab.Do(new SetAdmission(Admission.Listed));
        await lab.Do(new LockJoining(true));
        var (ticket, number) = await lab.Ask("Eva");
        await lab.Do(new LetIn(number, NewSeat: true));
        Assert.Empty(await lab.Roster());

        await lab.Collect(ticket);

        Assert.Equal("Eva", Assert.Single(await lab.Roster()).Name);
    }

    [Fact]
    public async Task ThePageStopsWaitingWhenItsRequestExpiresAndSaysSo()
    {
        await using var lab = await TestClass.Create(server.App);
        using var browser = server.App.Client();
        var page = $"/join/{lab.Code}/let-me-in";
        await browser.SubmitAsync(page, "ask", ("name", "Ana"));
        Assert.Equal("true", await browser.GetStringAsync($"/join/{lab.Code}/waiting"));

        server.Clock.Advance(TimeSpan.FromMinutes(5));

        Assert.Equal("false", await browser.GetStringAsync($"/join/{lab.Code}/waiting"));
        Assert.Contains("Your request has ended", await browser.SubmitAsync(page, "collect").TextAsync());
    }

    [Fact]
    public async Task AWithdrawnRequestCannotBeApproved()
    {
        await using var lab = await TestClass.Create(server.App);
        var (ticket, number) = await lab.Ask("Ana");

        await lab.Door.WithdrawRequest(lab.Code, ticket, lab.Id);

        Assert.Equal("no-such-request", await lab.Refusal(new LetIn(number, NewSeat: true)));
    }
}
