using Classroom.Host.Settings;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.Identity;

namespace Classroom.Host.Accounts;

internal static class AccountServices
{
    public static IServiceCollection AddAccounts(this IServiceCollection services)
    {
        services.AddIdentityCore<Account>().AddEntityFrameworkStores<ClassroomDb>();
        services.AddOptions<IdentityOptions>().Configure<Installation>((identity, installation) =>
        {
            // AccountRules checks these, and says what is wrong in the reader's language.
            identity.User.AllowedUserNameCharacters = "";
            identity.Password = new PasswordOptions
            {
                RequireDigit = false,
                RequireLowercase = false,
                RequireUppercase = false,
                RequireNonAlphanumeric = false,
            };
            identity.Lockout.MaxFailedAccessAttempts = installation.SignIn.MaxFailures;
            identity.Lockout.DefaultLockoutTimeSpan = TimeSpan.FromMinutes(installation.SignIn.LockoutMinutes);
        });
        return services.AddScoped<StaffAccounts>().AddScoped<Invitations>();
    }
}
