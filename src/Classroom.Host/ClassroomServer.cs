using System.Net.Sockets;
using Classroom.Grains;
using Classroom.Host.Accounts;
using Classroom.Host.Cluster;
using Classroom.Host.Monitoring;
using Classroom.Host.Security;
using Classroom.Host.Settings;
using Classroom.Host.SignIn;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Options;

namespace Classroom.Host;

/// <summary>Wires the server together and starts it. A command that serves pages calls these three methods in order.</summary>
internal static class ClassroomServer
{
    public static WebApplicationBuilder CreateBuilder(Installation installation)
    {
        var builder = installation.CreateBuilder();
        builder.AddMonitoring();
        builder.AddSilo(installation);
        builder.Services.AddStorage(installation);
        builder.Services.AddAccounts();
        builder.Services.AddStaffSignIn(installation);
        builder.Services.AddClassroomWeb();
        builder.Services.AddWebSecurity(installation);
        return builder;
    }

    public static WebApplication Build(WebApplicationBuilder builder)
    {
        try
        {
            return Configure(builder.Build());
        }
        catch (Exception failure) when (failure is InvalidOperationException or OptionsValidationException)
        {
            throw CannotStart(failure, builder.Configuration);
        }
    }

    /// <summary>Serves until the process is told to stop, calling <paramref name="started"/> once requests are answered.</summary>
    public static async Task RunAsync(WebApplication app, Func<Task> started)
    {
        using var claim = app.Services.GetRequiredService<Installation>().ClaimFolder();
        try
        {
            await StartAsync(app);
            await started();
            await app.WaitForShutdownAsync();
        }
        finally
        {
            await app.DisposeAsync();
        }
    }

    private static WebApplication Configure(WebApplication app)
    {
        app.UseWebSecurity();
        app.UseErrorPages();
        app.UseClassroomLocalization();
        app.UseApiRefusals();
        app.UseOriginCheck();
        app.UseRouting();
        app.UseAuthentication();
        app.UseAuthorization();
        app.UseAntiforgery();
        app.MapHealth();
        app.MapStaffSignIn();
        app.MapClassroomWeb(typeof(ClassroomServer).Assembly);
        return app;
    }

    private static async Task StartAsync(WebApplication app)
    {
        try
        {
            app.Services.GetService<IStartupValidator>()?.Validate();

            // Create the first Data Protection key under the lock. With one key each, nodes could not read each other's cookies.
            await app.Services.GetRequiredService<Schema>().UpgradeAsync(
                whileAlone: () => app.Services.GetDataProtector("start").Protect([]));
            await app.StartAsync();
        }
        catch (Exception failure) when (failure is not OperatorException)
        {
            // The silo starts before the web server, so after a failed start it must be stopped to leave the cluster cleanly.
            await app.Services.StopSiloAsync();
            throw CannotStart(failure, app.Configuration);
        }
    }

    private static OperatorException CannotStart(Exception failure, IConfiguration settings) => new(failure.GetBaseException() switch
    {
        OptionsValidationException invalid => SettingsText.Invalid.With(string.Join(" ", invalid.Failures)),
        SocketException { SocketErrorCode: SocketError.AddressAlreadyInUse } when failure is IOException =>
            ServerText.AddressInUse.With(settings[WebHostDefaults.ServerUrlsKey]),
        _ => ServerText.CannotStart.With(failure.Message.ReplaceLineEndings(" ")),
    });
}
