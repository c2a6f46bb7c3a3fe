using System.Net;
using System.Net.Http.Json;
using Classroom.Grains;
using Classroom.Host.Accounts;
using Classroom.Host.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace Classroom.Tests.Accounts;

[Trait("Area", "Security")]
public sealed class AccountTests(ClassroomApp app)
{
    [Fact]
    public async Task OfManyWhoUseSetUpLinksAtOnceOnlyOneGetsAnAccount()
    {
        await using var fresh = new ClassroomApp();
        await using var scope = fresh.Services.CreateAsyncScope();
        var invitations = scope.ServiceProvider.GetRequiredService<Invitations>();
        string[] links =
            [$"/setup?token={await invitations.CreateForSetupAsync()}", $"/setup?token={await invitations.CreateForSetupAsync()}"];
        Assert.DoesNotContain("name=\"password\"", await fresh.Client().GetStringAsync("/setup"));

        var attempts = new List<Func<Task<HttpResponseMessage>>>();
        foreach (var link in links.Concat(links).Append("/setup?token=guess"))
        {
            var (client, staff) = (fresh.Client(), new Staff("First"));
            var form = await client.FillAsync(
                "/sign-in", ("_handler", "new-account"), ("name", staff.Name), ("email", staff.Email), ("password", staff.Password));
            attempts.Add(() => client.PostAsync(link, form));
        }

        Assert.Single(await Task.WhenAll(attempts.Select(post => post())), response => response.StatusCode == HttpStatusCode.Found);
        var account = Assert.Single(await scope.ServiceProvider.GetRequiredService<StaffAccounts>().ListAsync());
        Assert.Equal(StaffRole.Administrator, account.Role);
        Assert.Null(await invitations.CreateForSetupAsync());
    }

    [Fact]
    public async Task AnInvitationWorksOnceAndSurvivesMistakes()
    {
        var inviter = await app.CreateInstructorAsync();
        var link = await app.Client(inviter.Token).InviteAsync();
        var (client, invited) = (app.Client(), new Staff("<b>Eva</b>"));

        var weak = invited with { Password = "123456789" };
        Assert.Contains("between 10 and 200", await client.TryCreateAccountAsync(link, weak).TextAsync());
        Assert.Contains("Enter a name", await client.TryCreateAccountAsync(link, invited with { Name = " " }).TextAsync());
        Assert.Contains("Enter an e-mail", await client.TryCreateAccountAsync(link, invited with { Email = "eva" }).TextAsync());
        var taken = invited with { Email = inviter.Credentials.Email.ToUpperInvariant() };
        Assert.Contains("already exists", await client.TryCreateAccountAsync(link, taken).TextAsync());
        await client.CreateAccountAsync(link, invited with { Password = "1234567890" });

        var page = await client.GetStringAsync("/account");
        Assert.Contains("&lt;b&gt;Eva&lt;/b&gt;", page);
        Assert.DoesNotContain("<b>Eva", page);
        Assert.Contains("has been used", await app.Client().GetStringAsync(link));
    }

    [Fact]
    public async Task AnInvitationIsNoSetUpLinkAndExpires()
    {
        var inviter = await app.CreateInstructorAsync();
        await using var scope = app.Services.CreateAsyncScope();
        var time = new FakeTimeProvider(DateTimeOffset.UtcNow);
        var invitations = ActivatorUtilities.CreateInstance<Invitations>(scope.ServiceProvider, time);
        var token = await invitations.CreateAsync(inviter.Id);

        Assert.False(await invitations.IsOpenAsync(token, forSetup: true));
        time.Advance(TimeSpan.FromDays(7) - TimeSpan.FromSeconds(1));
        Assert.True(await invitations.IsOpenAsync(token, forSetup: false));
        time.Advance(TimeSpan.FromSeconds(2));
        Assert.False(await invitations.TryUseAsync(token, forSetup: false));
    }

    [Fact]
    public async Task AnAssistantCannotInviteUntilInvitedToBeAnInstructor()
    {
        var client = app.Client();
        await client.SignInAsync((await app.CreateAssistantAsync()).Credentials);
        Assert.Equal(HttpStatusCode.BadRequest, (await client.SubmitAsync("/account", "invite")).StatusCode);

        await client.SubmitAsync(await app.Client((await app.CreateInstructorAsync()).Token).InviteAsync(), "promote");
        Assert.StartsWith("/invite/", await client.InviteAsync());
    }

    [Fact]
    public async Task AClassroomsInvitationMakesAnAccountThatCannotCreateClassrooms()
    {
        var owner = Actor.Staff((await app.CreateInstructorAsync()).Id, "Marta");
        var board = await app.Services.GetRequiredService<StaffDesk>().Create(owner, "Lab", Board.Empty.Setup);
        var token = (await app.Services.GetRequiredService<Classrooms>().Send(owner, board.Id, new ClassCommand.InviteAssistant())).Value;
        var (client, staff) = (app.Client(), new Staff("Pablo"));
        Assert.Contains("has been used", await client.GetStringAsync($"/sign-up?assist={token}x"));
        Assert.Contains($"/sign-up?assist={token}", await client.GetStringAsync($"/sign-in?returnUrl=/assist/{token}"));

        var created = await client.TryCreateAccountAsync($"/sign-up?assist={token}", staff);

        Assert.Equal("/classes", created.Headers.Location?.AbsolutePath);
        Assert.Contains($"/classes/{board.Id}", await client.GetStringAsync("/classes"));
        Assert.Contains("has been used", await app.Client().GetStringAsync($"/sign-up?assist={token}"));
        var attempt = await app.Client(await client.GetTokenAsync(staff)).PostAsJsonAsync("/api/v1/classrooms", new { name = "Mine" });
        Assert.Equal(HttpStatusCode.Forbidden, attempt.StatusCode);
    }

    [Fact]
    public async Task OnlyTheFirstInstructorDisablesAndEnablesAccounts()
    {
        var administrator = app.Client((await app.CreateStaffAsync("Root", StaffRole.Administrator)).Token);
        var (target, other) = (await app.CreateInstructorAsync(), await app.CreateInstructorAsync());
        var invitation = await app.Client(target.Token).InviteAsync();

        var refused = await app.Client(other.Token).SubmitAsync("/account", "access", ("disable", target.Id));
        Assert.Equal(HttpStatusCode.BadRequest, refused.StatusCode);
        await app.Client().SignInAsync(target.Credentials);

        await administrator.SubmitAsync("/account", "access", ("disable", target.Id));
        Assert.Contains("has been disabled", await app.Client().TrySignInAsync(target.Credentials).TextAsync());
        Assert.Contains("has been used", await app.Client().GetStringAsync(invitation));

        await administrator.SubmitAsync("/account", "access", ("enable", target.Id));
        await app.Client().SignInAsync(target.Credentials);
        await Eventually.TrueAsync(async () =>
            (await app.Client(target.Token).GetAsync("/account")).StatusCode == HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task ChangingThePasswordNeedsTheOldOneAndSignsOutOtherDevices()
    {
        var staff = (await app.CreateInstructorAsync()).Credentials;
        var (here, elsewhere) = (app.Client(), app.Client());
        await here.SignInAsync(staff);
        await elsewhere.SignInAsync(staff);

        var wrong = here.SubmitAsync("/account", "password", ("current", "guess"), ("password", "a new password"));
        Assert.Contains("current password is wrong", await wrong.TextAsync());
        await here.SubmitAsync("/account", "password", ("current", staff.Password), ("password", "a new password"));

        Assert.Equal(HttpStatusCode.OK, (await here.GetAsync("/account")).StatusCode);
        Assert.Equal(HttpStatusCode.Found, (await elsewhere.GetAsync("/account")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await elsewhere.TrySignInAsync(staff)).StatusCode);
        await elsewhere.SignInAsync(staff with { Password = "a new password" });
    }
}
