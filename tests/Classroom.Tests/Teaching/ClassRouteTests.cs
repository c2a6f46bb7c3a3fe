using System.IO.Compression;
using System.Net;
using Classroom.Grains;
using Ens.Machine;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Teaching;

/// <summary>The forms and downloads around a class, which need no browser.</summary>
[Trait("Area", "Teaching")]
public sealed class ClassRouteTests(ClassroomApp app)
{
    private Classrooms Classrooms => app.Services.GetRequiredService<Classrooms>();

    [Fact]
    public async Task ABrowserKeepsItsSeatHoweverOftenItJoins()
    {
        var (_, marta, board) = await CreateClassAsync();
        using var browser = app.Client();
        using var again = await browser.FillAsync($"/join/{board.Code}", ("_handler", "join"), ("name", "Ana"));

        var joined = await browser.SubmitAsync($"/join/{board.Code}", "join", ("name", "Ana"));

        AssertGoesTo($"/lab/{board.Id}", joined);
        AssertGoesTo($"/lab/{board.Id}", await browser.PostAsync($"/join/{board.Code}", again));
        var throughCode = await browser.GetAsync($"/join?code={board.Code!.ToLowerInvariant()}").TextAsync();
        Assert.Contains("Continue as Ana?", throughCode, StringComparison.Ordinal);
        Assert.Contains("Continue as Ana", await browser.GetAsync("/").TextAsync(), StringComparison.Ordinal);
        Assert.Single(await Classrooms.ReadRoster(marta, board.Id));
    }

    [Fact]
    public async Task AnotherNameSentFromASeatedBrowserGetsTheQuestionAndNotTheSeat()
    {
        var (_, _, board) = await CreateClassAsync();
        using var browser = app.Client();
        await browser.SubmitAsync($"/join/{board.Code}", "join", ("name", "Ana"));

        var page = await browser.SubmitAsync($"/join/{board.Code}", "join", ("name", "Luis")).TextAsync();

        Assert.Contains("Continue as Ana?", page, StringComparison.Ordinal);
    }

    [Fact]
    public async Task ANamesakeGetsASeatOnlyAfterSayingThatTheyAreSomeoneElse()
    {
        var (_, marta, board) = await CreateClassAsync();
        await app.Services.GetRequiredService<FrontDoor>().Join(board.Code!, "Ana", "");
        using var browser = app.Client();
        var page = $"/join/{board.Code}";

        Assert.Contains("Are you Ana?", await browser.SubmitAsync(page, "join", ("name", "Ana")).TextAsync(), StringComparison.Ordinal);
        AssertGoesTo($"/lab/{board.Id}", await browser.SubmitAsync(page, "join", ("name", "Ana"), ("isNamesake", "true")));
        Assert.Equal(["Ana", "Ana (2)"], (await Classrooms.ReadRoster(marta, board.Id)).Select(tile => tile.Name));
    }

    [Fact]
    public async Task ATokenFromTheApiInTheCookieOpensTheLabWithNoQuestion()
    {
        var (_, _, board) = await CreateClassAsync("Week 2");
        var seat = await app.Services.GetRequiredService<FrontDoor>().Join(board.Code!, "Ana", "");
        using var browser = app.Client();
        browser.DefaultRequestHeaders.Add("Cookie", $"ens-seat-{board.Id}={seat.Token}");

        var page = await browser.GetAsync($"/lab/{board.Id}").TextAsync();

        Assert.Contains("<title>Week 2", page, StringComparison.Ordinal);
        Assert.DoesNotContain("continue-as", page, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("leave", false)]
    [InlineData("forget", true)]
    public async Task LeavingEndsTheBrowsersTokenAndSomeoneElseOnlyForgetsIt(string form, bool tokenWorks)
    {
        var (_, _, board) = await CreateClassAsync();
        using var browser = app.Client();
        var joined = await browser.SubmitAsync($"/join/{board.Code}", "join", ("name", "Ana"));
        var cookie = joined.Headers.GetValues("Set-Cookie").Single(header => header.StartsWith("ens-seat-", StringComparison.Ordinal));
        var seat = Actor.FromToken(cookie.Split('=', ';')[1]);

        await browser.SubmitAsync($"/lab/{board.Id}/leave", form, ("seat", seat.Id));

        Assert.Contains("has no seat", await browser.GetAsync($"/lab/{board.Id}").TextAsync(), StringComparison.Ordinal);
        Assert.Equal(tokenWorks, await Classrooms.Look(seat, board.Id) is not null);
    }

    [Fact]
    public async Task LeavingForgetsTheSeatAndARecoveryCodeBringsItBackIntoALockedClass()
    {
        var (_, marta, board) = await CreateClassAsync();
        using var browser = app.Client();
        await browser.SubmitAsync($"/join/{board.Code}", "join", ("name", "Ana"));
        var seat = (await Classrooms.ReadRoster(marta, board.Id))[0].SessionId;
        var recovery = (await Classrooms.Send(marta, board.Id, new ClassCommand.NewRecoveryCode(seat))).Value!;
        await Classrooms.Send(marta, board.Id, new ClassCommand.LockJoining(true));

        await browser.SubmitAsync($"/lab/{board.Id}/leave", "leave");

        Assert.Contains("has no seat", await browser.GetAsync($"/lab/{board.Id}").TextAsync(), StringComparison.Ordinal);
        var page = $"/join/{board.Code}";
        Assert.Contains("not taking new", await browser.SubmitAsync(page, "join", ("name", "Ana")).TextAsync(), StringComparison.Ordinal);
        var wrongCode = await browser.SubmitAsync(page, "recover", ("recoveryCode", "X")).TextAsync();
        Assert.Contains("No seat in this class", wrongCode, StringComparison.Ordinal);
        AssertGoesTo($"/lab/{board.Id}", await browser.SubmitAsync(page, "recover", ("recoveryCode", recovery)));
        Assert.Contains("Continue as Ana", await browser.GetAsync("/").TextAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task AWrongCodeIsSaidAndAFormWithoutItsTokenIsRefused()
    {
        var (_, _, board) = await CreateClassAsync();
        using var browser = app.Client();
        using var forged = new FormUrlEncodedContent([new("_handler", "join"), new("name", "Ana")]);

        Assert.Contains("No class has this code", await browser.GetAsync("/join/%3Cb%3E").TextAsync(), StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.BadRequest, (await browser.PostAsync($"/join/{board.Code}", forged)).StatusCode);
    }

    [Fact]
    public async Task AnInvitationIsAcceptedOnlyByItsFormAndAnAssistantCannotCreateClasses()
    {
        var (_, marta, board) = await CreateClassAsync();
        var token = (await Classrooms.Send(marta, board.Id, new ClassCommand.InviteAssistant())).Value;
        var pablo = await app.CreateAssistantAsync();
        using var browser = app.Client();
        Assert.Contains($"/sign-up?assist={token}", await browser.GetAsync($"/assist/{token}").TextAsync(), StringComparison.Ordinal);
        await browser.SignInAsync(pablo.Credentials);

        await browser.GetAsync($"/assist/{token}");
        Assert.Null(await Classrooms.Look(Actor.Staff(pablo.Id, pablo.Name), board.Id));
        AssertGoesTo($"/classes/{board.Id}", await browser.SubmitAsync($"/assist/{token}", "assist"));

        Assert.Contains("has been used", await browser.GetAsync($"/assist/{token}").TextAsync(), StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.BadRequest, (await browser.SubmitAsync("/classes", "create", ("name", "Mine"))).StatusCode);
    }

    [Fact]
    public async Task OnlyItsStaffDownloadAClasssWork()
    {
        var (token, _, board) = await CreateClassAsync("Lab \"3\"/año");
        var seat = await app.Services.GetRequiredService<FrontDoor>().Join(board.Code!, "../Ana", "");
        await app.Services.GetRequiredService<Sessions>()
            .Send(Actor.FromToken(seat.Token), seat.SessionId, new SessionCommand.OpenSource("a.ens", "; ñ"));
        var path = $"/classes/{board.Id}/work.zip";

        using var response = await app.Client(token).GetAsync(path);

        Assert.Equal("Lab _3__año.zip", response.Content.Headers.ContentDisposition?.FileNameStar);
        await using var zip = new ZipArchive(await response.Content.ReadAsStreamAsync());
        using var program = new StreamReader(await zip.GetEntry("_Ana/a.ens")!.OpenAsync());
        Assert.Equal("; ñ", await program.ReadToEndAsync());
        Assert.Equal(HttpStatusCode.NotFound, (await app.Client((await app.CreateInstructorAsync()).Token).GetAsync(path)).StatusCode);
        Assert.False((await app.Client(seat.Token).GetAsync(path)).IsSuccessStatusCode);
    }

    private static void AssertGoesTo(string path, HttpResponseMessage response) =>
        Assert.Equal(path, response.Headers.Location?.AbsolutePath);

    private async Task<(string Token, Actor Instructor, Board Board)> CreateClassAsync(string name = "Lab")
    {
        var account = await app.CreateInstructorAsync();
        var actor = Actor.Staff(account.Id, account.Name);
        return (account.Token, actor, await app.Services.GetRequiredService<StaffDesk>()
            .Create(actor, name, MachineSetup.For(MachineCatalogue.Default)));
    }
}
