using Classroom.Host.SignIn;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.Components;

namespace Classroom.Host.Accounts.Pages;

/// <summary>Creates an account from the set-up link, an instructor's invitation or an assistant's invitation.</summary>
public sealed partial class NewAccountPage
{
    private bool _isOpen;
    private Account? _signedIn;

    [Parameter]
    public string? Invitation { get; set; }

    [Inject]
    private AccountLinks AccountLinks { get; set; } = null!;

    [Inject]
    private StaffAccounts Accounts { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [CascadingParameter]
    private HttpContext Context { get; set; } = null!;

    [SupplyParameterFromForm]
    private string? Name { get; set; }

    [SupplyParameterFromForm]
    private string? Email { get; set; }

    [SupplyParameterFromForm]
    private string? Password { get; set; }

    private AccountLink AccountLink =>
        Invitation is not null ? new(StaffRole.Instructor, Invitation)
        : Context.Request.Path.StartsWithSegments("/setup") ? new(StaffRole.Administrator, Context.Request.Query["token"].ToString())
        : new(StaffRole.Assistant, Context.Request.Query["assist"].ToString());

    private string AfterSignIn => Invitation is null ? AccountLink.Destination : Context.Request.Path.ToString();

    private (string Title, string Intro, string ClosedHint) Texts => AccountLink.Role switch
    {
        StaffRole.Administrator => (AccountText.SetupTitle, AccountText.SetupIntro, AccountText.SetupClosedHint),
        StaffRole.Instructor => (AccountText.InviteTitle, AccountText.InviteIntro, AccountText.InviteClosedHint),
        _ => (AccountText.SignUpTitle, AccountText.SignUpIntro, AccountText.InviteClosedHint),
    };

    protected override async Task OnInitializedAsync()
    {
        // Blazor handles a POST only if its form is rendered. The handler checks the link, and reports one that has expired since.
        _isOpen = HttpMethods.IsPost(Context.Request.Method) || await AccountLinks.IsOpenAsync(AccountLink);
        if (Invitation is not null && Context.User.AccountId() is { } id)
        {
            _signedIn = await Accounts.FindAsync(id);
        }
    }

    private async Task CreateAsync() =>
        await EnterAsync(await AccountLinks.CreateAccountAsync(AccountLink, new NewAccount(Name, Email, Password)));

    private async Task PromoteAsync(Account account)
    {
        await AccountLinks.PromoteAsync(AccountLink.Token, account);
        await EnterAsync(account);
    }

    private async Task EnterAsync(Account account)
    {
        await Context.SignInStaffAsync(account);
        Navigation.NavigateTo("/classes");
    }
}
