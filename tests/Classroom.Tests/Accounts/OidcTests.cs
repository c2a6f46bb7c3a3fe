using System.Net;
using System.Text.RegularExpressions;
using Classroom.Host.Accounts;
using Microsoft.Extensions.DependencyInjection;
using Identity = Classroom.Tests.Accounts.OidcProvider.Identity;

namespace Classroom.Tests.Accounts;

[Trait("Area", "Security")]
public sealed partial class OidcTests(OidcProvider provider) : IClassFixture<OidcProvider>
{
    private readonly ClassroomApp _app = provider.App;

    [Fact]
    public async Task AStudentOfTheUniversityGetsNoAccount()
    {
        var client = _app.Client();
        Assert.Equal("/sign-in?problem=no-account", await provider.SignInAsync(client, new Identity("Ana", "students")));
        Assert.Equal(HttpStatusCode.Found, (await client.GetAsync("/account")).StatusCode);
    }

    [Fact]
    public async Task TheConfiguredClaimMakesAnInstructorUntilDisabled()
    {
        var (client, who) = (_app.Client(), new Identity("Marta Gil", "library", "faculty"));
        Assert.Equal("/classes", await provider.SignInAsync(client, who));
        Assert.StartsWith("/invite/", await client.InviteAsync());

        await using var scope = _app.Services.CreateAsyncScope();
        var accounts = scope.ServiceProvider.GetRequiredService<StaffAccounts>();
        await accounts.SetDisabledAsync((await accounts.FindByEmailAsync(who.Email))!, true);
        Assert.Equal("/sign-in?problem=disabled", await provider.SignInAsync(_app.Client(), who));
    }

    [Fact]
    public async Task AnInvitationAdmitsOneIdentity()
    {
        var invitation = await _app.Client((await _app.CreateInstructorAsync()).Token).InviteAsync();
        var (client, who) = (_app.Client(), new Identity("Luis"));
        var link = await LinkOnAsync(client, invitation);

        Assert.Equal("/classes", await provider.SignInAsync(client, who, link));
        Assert.Equal("/classes", await provider.SignInAsync(_app.Client(), who));
        Assert.Equal("/sign-in?problem=refused", await provider.SignInAsync(_app.Client(), new Identity("Second"), link));
    }

    [Fact]
    public async Task TheSameAddressOpensAnAccountOnlyOnceItsOwnerHasLinkedIt()
    {
        var staff = (await _app.CreateInstructorAsync("Owner")).Credentials;
        var (owner, later, who) = (_app.Client(), _app.Client(), new Identity("Anyone", "faculty") { Email = staff.Email });
        Assert.Equal("/sign-in?problem=refused", await provider.SignInAsync(_app.Client(), who));

        await owner.SignInAsync(staff);
        Assert.Equal("/account", await provider.SignInAsync(owner, who, await LinkOnAsync(owner, "/account")));

        await provider.SignInAsync(later, who);
        Assert.Contains("<strong>Owner</strong>", await later.GetStringAsync("/account"));
    }

    [Fact]
    public async Task ATokenThatTheProviderDidNotSignIsRefused() => Assert.Equal(
        "/sign-in?problem=failed", await provider.SignInAsync(_app.Client(), new Identity("Eve", "faculty") { HasWrongSignature = true }));

    private static async Task<string> LinkOnAsync(HttpClient client, string page) =>
        OidcLink().Match(await client.GetAsync(page).TextAsync()).Value;

    [GeneratedRegex("/sign-in/oidc[^\"]+")]
    private static partial Regex OidcLink();
}
