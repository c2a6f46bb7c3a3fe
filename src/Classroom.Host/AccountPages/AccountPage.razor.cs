using Classroom.Host.Settings;
using Classroom.Host.SignIn;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.Components;

namespace Classroom.Host.Accounts.Pages;

public sealed partial class AccountPage
{
    private Account? _account;
    private List<Account> _others = [];
    private bool _isLinked;
    private string? _invitation;

    [Inject]
    private StaffAccounts Accounts { get; set; } = null!;

    [Inject]
    private Invitations Invitations { get; set; } = null!;

    [Inject]
    private PasswordCheck Passwords { get; set; } = null!;

    [Inject]
    private Installation Installation { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [CascadingParameter]
    private HttpContext Context { get; set; } = null!;

    [SupplyParameterFromQuery]
    private string? PasswordChanged { get; set; }

    [SupplyParameterFromForm]
    private string? Current { get; set; }

    [SupplyParameterFromForm]
    private string? Password { get; set; }

    [SupplyParameterFromForm]
    private string? Disable { get; set; }

    [SupplyParameterFromForm]
    private string? Enable { get; set; }

    protected override async Task OnInitializedAsync()
    {
        // StaffValidity caches its answer for a few seconds. This page can issue a new cookie, so it checks the account again.
        var account = await Accounts.FindAsync(Context.User.AccountId()!);
        if (account is null || account.SecurityStamp != Context.User.Stamp())
        {
            Navigation.NavigateTo("/sign-in");
            return;
        }

        _isLinked = Installation.Oidc.IsEnabled && await Accounts.HasLoginAsync(account);
        if (account.Role == StaffRole.Administrator)
        {
            _others = (await Accounts.ListAsync()).FindAll(other => other.Id != account.Id);
        }

        _account = account;
    }

    private async Task ChangePasswordAsync(Account account)
    {
        if (account.PasswordHash is not null)
        {
            await Passwords.CheckAsync(account.Email, Current, Context.RequestAborted, AccountText.WrongCurrentPassword);
        }

        await Accounts.SetPasswordAsync(account, Password);
        await Context.SignInStaffAsync(account);
        Navigation.NavigateTo("/account?passwordChanged=1");
    }

    private async Task InviteAsync(Account account) =>
        _invitation = $"{Navigation.BaseUri}invite/{await Invitations.CreateAsync(account.Id)}";

    private async Task ChangeAccessAsync()
    {
        if (_others.Find(other => other.Id == (Disable ?? Enable)) is { } chosen)
        {
            await Accounts.SetDisabledAsync(chosen, isDisabled: Disable is not null);
        }

        Navigation.NavigateTo("/account");
    }
}
