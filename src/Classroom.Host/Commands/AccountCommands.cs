using System.CommandLine;
using Classroom.Host.Accounts;
using Classroom.Host.Settings;
using Classroom.Host.Storage;

namespace Classroom.Host.Commands;

/// <summary><c>ens-classroom account ...</c>. These work beside a running server, which notices within seconds.</summary>
internal static class AccountCommands
{
    public static Command Create(CommandLine commandLine)
    {
        var list = new Command("list", ServerText.ListAccounts);
        list.SetAction((parsed, _) => WithAccountsAsync(commandLine.Open(parsed), async accounts =>
        {
            foreach (var account in await accounts.ListAsync())
            {
                Console.WriteLine($"{account.Email}\t{account.DisplayName}\t{account.Describe()}");
            }
        }));

        return new Command("account", ServerText.Account)
        {
            list,
            ForOneAccount(commandLine, "reset-password", ServerText.ResetPassword, async (accounts, account) =>
                ServerText.NewPassword.With(account.Email, await accounts.ResetPasswordAsync(account))),
            ForOneAccount(commandLine, "disable", ServerText.DisableAccount, async (accounts, account) =>
            {
                await accounts.SetDisabledAsync(account, isDisabled: true);
                return ServerText.Disabled.With(account.Email);
            }),
            ForOneAccount(commandLine, "enable", ServerText.EnableAccount, async (accounts, account) =>
            {
                await accounts.SetDisabledAsync(account, isDisabled: false);
                return ServerText.Enabled.With(account.Email);
            }),
        };
    }

    private static Command ForOneAccount(
        CommandLine commandLine, string name, string description, Func<StaffAccounts, Account, Task<string>> change)
    {
        var email = new Argument<string>("email") { Description = ServerText.EmailArgument };
        var command = new Command(name, description) { email };
        command.SetAction((parsed, _) => WithAccountsAsync(commandLine.Open(parsed), async accounts =>
        {
            var address = parsed.GetRequiredValue(email);
            var account = await accounts.FindByEmailAsync(address) ?? throw new OperatorException(ServerText.NoAccount.With(address));
            Console.WriteLine(await change(accounts, account));
        }));
        return command;
    }

    private static async Task WithAccountsAsync(Installation installation, Func<StaffAccounts, Task> action)
    {
        await using var services = new ServiceCollection().AddLogging().AddStorage(installation).AddAccounts().BuildServiceProvider();
        await services.GetRequiredService<Schema>().RequireCurrentAsync();
        await using var scope = services.CreateAsyncScope();
        await action(scope.ServiceProvider.GetRequiredService<StaffAccounts>());
    }
}
