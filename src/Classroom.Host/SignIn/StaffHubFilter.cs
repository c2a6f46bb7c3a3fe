using Microsoft.AspNetCore.SignalR;

namespace Classroom.Host.SignIn;

/// <summary>Closes a staff member's hub connection, and so its streams, when the sign-in is no longer valid.</summary>
internal sealed class StaffHubFilter(StaffValidity validity, TimeProvider time) : IHubFilter
{
    public Task OnConnectedAsync(HubLifetimeContext context, Func<HubLifetimeContext, Task> next)
    {
        if (context.Context.User?.AccountId() is not null)
        {
            _ = CloseWhenInvalidAsync(context.Context);
        }

        return next(context);
    }

    private async Task CloseWhenInvalidAsync(HubCallerContext connection)
    {
        var user = connection.User!;
        using var timer = new PeriodicTimer(StaffValidity.Interval, time);
        await using var stopWithConnection = connection.ConnectionAborted.Register(timer.Dispose);
        try
        {
            while (await timer.WaitForNextTickAsync() && await validity.IsValidAsync(user))
            {
                // Still signed in.
            }
        }
        finally
        {
            connection.Abort();
        }
    }
}
