using System.CommandLine;
using System.Security.Cryptography;
using System.Text;
using Classroom.Grains;
using Classroom.Host.Accounts;
using Classroom.Host.Commands;
using Classroom.Host.Settings;
using Classroom.Host.SignIn;
using Classroom.Host.Storage;
using Microsoft.Data.Sqlite;

namespace Classroom.Host.Demo;

/// <summary><c>ens-classroom demo</c>: an ordinary server on a throwaway folder, with a class of simulated students.</summary>
internal static class DemoCommand
{
    public static Command Create(CommandLine commandLine)
    {
        var students = new Option<int>("--students") { Description = DemoText.StudentsOption, DefaultValueFactory = _ => 16 };
        var command = new Command("demo", DemoText.Description) { students };
        command.SetAction(async (parsed, _) =>
        {
            var folder = Directory.CreateTempSubdirectory("ens-classroom-demo-");
            try
            {
                await RunAsync(commandLine.Open(parsed, folder.FullName), parsed.GetValue(students));
            }
            finally
            {
                // Windows does not delete a file that a pooled connection keeps open.
                SqliteConnection.ClearAllPools();
                folder.Delete(recursive: true);
            }
        });
        return command;
    }

    private static async Task RunAsync(Installation installation, int students)
    {
        if (installation.Postgres is not null)
        {
            throw new OperatorException(DemoText.NotOnPostgres);
        }

        var most = installation.Configuration.Read<Limits>(Limits.Section).StudentsPerClassroom;
        if (students < 0 || students > most)
        {
            throw new OperatorException(DemoText.BadStudents.With(most));
        }

        var builder = ClassroomServer.CreateBuilder(installation);
        builder.Services.AddSingleton<DemoClass>().AddHostedService(services => services.GetRequiredService<DemoClass>());
        var app = ClassroomServer.Build(builder);
        var key = NewSecret();
        var opened = new TaskCompletionSource<(Account Instructor, Board Class)>();

        // The link may be used again, also from another browser, because the account is deleted when the process ends.
        app.MapGet("/demo", async (string? token, HttpContext context) =>
        {
            if (!CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(token ?? ""), Encoding.UTF8.GetBytes(key)))
            {
                return Results.NotFound();
            }

            var (instructor, board) = await opened.Task;
            await context.SignInStaffAsync(instructor);
            return Results.LocalRedirect(ClassLinks.Wall(board.Id));
        });

        await ClassroomServer.RunAsync(app, async () =>
        {
            var instructor = await CreateInstructorAsync(app.Services);
            var board = await app.Services.GetRequiredService<DemoClass>()
                .OpenAsync(Actor.Staff(instructor.Id, instructor.DisplayName), students);
            opened.SetResult((instructor, board));

            var address = ServeCommand.LocalAddress(app);
            Console.WriteLine(DemoText.Running.With(students));
            Console.WriteLine(DemoText.WallLink.With($"{address}/demo?token={key}"));
            Console.WriteLine(DemoText.JoinLink.With(address + ClassLinks.Join(board.Code)));
            Console.WriteLine(DemoText.HowToStop);
        });
    }

    private static async Task<Account> CreateInstructorAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        return await scope.ServiceProvider.GetRequiredService<StaffAccounts>()
            .CreateAsync(new(DemoText.Instructor, "demo@example.invalid", NewSecret()), StaffRole.Instructor);
    }

    private static string NewSecret() => RandomNumberGenerator.GetHexString(32, lowercase: true);
}
