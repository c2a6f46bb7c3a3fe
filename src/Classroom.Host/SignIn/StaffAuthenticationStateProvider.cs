using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server;

namespace Classroom.Host.SignIn;

/// <summary>Makes an open page anonymous when its sign-in is no longer valid.</summary>
internal sealed class StaffAuthenticationStateProvider(ILoggerFactory loggers, StaffValidity validity)
    : RevalidatingServerAuthenticationStateProvider(loggers)
{
    protected override TimeSpan RevalidationInterval => StaffValidity.Interval;

    protected override Task<bool> ValidateAuthenticationStateAsync(
        AuthenticationState authenticationState, CancellationToken cancellationToken) => validity.IsValidAsync(authenticationState.User);
}
