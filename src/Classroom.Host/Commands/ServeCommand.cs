using Classroom.Host.Accounts;
using Classroom.Host.Settings;

namespace Classroom.Host.Commands;

/// <summary>What <c>ens-classroom</c> does with no sub-command: serves, and says where.</summary>
internal static class ServeCommand
{
    public static async Task RunAsync(Installation installation)
    {
        var app = ClassroomServer.Build(ClassroomServer.CreateBuilder(installation));
        await ClassroomServer.RunAsync(app, () => AnnounceAsync(app, installation));
    }

    /// <summary>An address of the started server that a browser on this computer can open.</summary>
    public static string LocalAddress(WebApplication app) => app.Urls.First()
        .Replace("//0.0.0.0:", "//localhost:", StringComparison.Ordinal)
        .Replace("//[::]:", "//localhost:", StringComparison.Ordinal);

    private static async Task AnnounceAsync(WebApplication app, Installation installation)
    {
        if (app.Urls.Count == 0)
        {
            return;
        }

        await using var scope = app.Services.CreateAsyncScope();
        var setupToken = await scope.ServiceProvider.GetRequiredService<Invitations>().CreateForSetupAsync();

        Console.WriteLine(ServerText.Listening.With(string.Join(", ", app.Urls)));
        Console.WriteLine(ServerText.DataFolder.With(installation.Folder));
        if (setupToken is not null)
        {
            Console.WriteLine(ServerText.SetupLink.With($"{LocalAddress(app)}/setup?token={setupToken}"));
        }

        Console.WriteLine(ServerText.HowToStop);
    }
}
