using System.Net;
using Classroom.Host.SignIn;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace Classroom.Tests.Accounts;

[Trait("Area", "Security")]
public sealed class SignInTests(ClassroomApp app, Browsers browsers)
{
    [Theory]
    [InlineData("/assist/abc?x=1", "/assist/abc?x=1")]
    [InlineData("", "/classes")]
    [InlineData("https://elsewhere.example/", "/classes")]
    [InlineData("//elsewhere.example", "/classes")]
    [InlineData("/\\elsewhere.example", "/classes")]
    [InlineData("/\t/elsewhere.example", "/classes")]
    public async Task SigningInNeverLeadsToAnotherSite(string returnUrl, string expected)
    {
        var staff = (await app.CreateInstructorAsync()).Credentials;
        var response = await app.Client().TrySignInAsync(staff, $"/sign-in?returnUrl={Uri.EscapeDataString(returnUrl)}");
        Assert.Equal($"http://localhost{expected}", response.Headers.Location?.ToString());
    }

    [Fact]
    public async Task FiveWrongPasswordsLockTheFormAndTheApiButNotOpenSessions()
    {
        var member = await app.CreateInstructorAsync();
        var (client, wrong) = (app.Client(), member.Credentials with { Password = "wrong" });
        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => client.TryGetTokenAsync(wrong)));
        await client.GetTokenAsync(member.Credentials);

        var answers = await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => client.TryGetTokenAsync(wrong).TextAsync()));
        Assert.Equal(7, answers.Count(answer => answer.Contains("locked", StringComparison.Ordinal)));
        Assert.Equal(HttpStatusCode.Unauthorized, (await client.TryGetTokenAsync(member.Credentials)).StatusCode);
        Assert.Contains("locked", await client.TrySignInAsync(member.Credentials).TextAsync());
        Assert.Equal(HttpStatusCode.OK, (await app.Client(member.Token).GetAsync("/account")).StatusCode);
    }

    [Theory]
    [InlineData("nobody@example.edu")]
    [InlineData("\0")]
    [InlineData(null)]
    public async Task AnUnknownAddressGetsTheSameAnswerAsAWrongPassword(string? email) => Assert.Contains(
        "The e-mail address or the password is wrong.", await app.Client().TryGetTokenAsync(new Staff("") { Email = email! }).TextAsync());

    [Fact]
    public async Task SigningOutNeedsTheFormsToken()
    {
        var client = app.Client();
        await client.SignInAsync((await app.CreateInstructorAsync()).Credentials);

        await client.PostAsync("/sign-out", new FormUrlEncodedContent([]));
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/account")).StatusCode);
        await client.PostAsync("/sign-out", await client.FillAsync("/account"));
        Assert.Equal("/sign-in?returnUrl=%2Faccount", (await client.GetAsync("/account")).Headers.Location?.PathAndQuery);
    }

    [Fact]
    public async Task SigningInNeedsTheFormsToken()
    {
        var staff = (await app.CreateInstructorAsync()).Credentials;
        var form = new FormUrlEncodedContent([new("_handler", "sign-in"), new("email", staff.Email), new("password", staff.Password)]);
        Assert.Equal(HttpStatusCode.BadRequest, (await app.Client().PostAsync("/sign-in", form)).StatusCode);
    }

    [Fact]
    public async Task OnlyAWholeTokenInItsProperPlaceSignsIn()
    {
        var member = await app.CreateInstructorAsync();
        Assert.Equal(HttpStatusCode.OK, (await app.Client(member.Token).GetAsync("/account")).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await app.Client(member.Token[..^4]).GetAsync("/account")).StatusCode);
        Assert.Equal(HttpStatusCode.Found, (await app.Client().GetAsync($"/account?access_token={member.Token}")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await app.Client("a-students-token").GetAsync("/sign-in")).StatusCode);
    }

    [Fact]
    public void ATokenExpires()
    {
        var time = new FakeTimeProvider();
        var tokens = ActivatorUtilities.CreateInstance<StaffTokens>(app.Services, time);
        var issued = tokens.Issue(new Account { DisplayName = "Marta", SecurityStamp = "stamp" });

        time.Advance(TimeSpan.FromHours(12) - TimeSpan.FromSeconds(1));
        Assert.Equal("Marta", tokens.Read(issued.Token)?.Principal.Identity?.Name);
        time.Advance(TimeSpan.FromSeconds(1));
        Assert.Null(tokens.Read(issued.Token));
    }

    [Fact]
    public async Task DisablingFromTheCommandLineClosesHubConnections()
    {
        var server = await browsers.ServerAsync();
        var staff = await server.CreateInstructorAsync();
        using var client = server.CreateClient();
        var token = await client.GetTokenAsync(staff);
        await using var hub = new HubConnectionBuilder().WithUrl($"{server.Url}/hubs/classroom?access_token={token}").Build();
        await hub.StartAsync();

        await server.RunAsync("account", "disable", staff.Email);

        await Eventually.TrueAsync(() => hub.State == HubConnectionState.Disconnected);
        Assert.Equal(HttpStatusCode.Unauthorized, (await client.TryGetTokenAsync(staff)).StatusCode);
    }

    [Fact]
    public async Task TheCommandLineResetsALockedAccountsPassword()
    {
        var server = await browsers.ServerAsync();
        var staff = await server.CreateInstructorAsync();
        using var client = server.CreateClient();
        await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => client.TryGetTokenAsync(staff with { Password = "wrong" })));

        var output = await server.RunAsync("account", "reset-password", staff.Email);

        await client.SignInAsync(staff with { Password = output.Split(' ')[^1] });
        Assert.Equal(HttpStatusCode.Unauthorized, (await client.TryGetTokenAsync(staff)).StatusCode);
    }
}
