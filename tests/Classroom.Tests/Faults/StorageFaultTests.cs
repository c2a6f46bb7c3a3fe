using System.Net;
using Classroom.Grains;
using Microsoft.Data.Sqlite;

namespace Classroom.Tests.Faults;

[Trait("Area", "Faults")]
public sealed class StorageFaultTests
{
    [Fact]
    public async Task WhileTheDatabaseIsAwayWorkShowsAsNotSavedAndSavesOnItsReturn()
    {
        await using var postgres = new PostgresServer();
        await using var server = await ServerProcess.StartNewAsync($"--ConnectionStrings:Postgres={await postgres.CreateDatabaseAsync()}");
        await using var lab = await RemoteClass.CreateAsync(server);
        using var client = server.CreateClient();
        var student = (await lab.JoinAsync(1, server.Url))[0];
        var watched = lab.Instructor(server.Url).Follow(student);
        await Eventually.TrueAsync(() => watched().Source.Text == RemoteClass.Program);

        await postgres.StopAsync();
        const string typed = RemoteClass.Program + "; typed during the outage\n";
        Assert.False((await student.SendAsync(new SessionCommand.SetSource(typed))).Saved);
        await student.SendAsync(new SessionCommand.Step());
        await Eventually.TrueAsync(() => watched() is { File.Save: SaveState.NotSaved, Source.Text: typed, Machine.Step: 1 });
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await client.GetAsync("/readyz")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/healthz")).StatusCode);
        Assert.Contains("role=\"alert\"", await client.TrySignInAsync(server.Administrator).TextAsync());
        Assert.False((await lab.Instructor(server.Url).SendAsync(lab.Id, new ClassCommand.Announce("Keep working"))).Saved);

        await postgres.StartAsync();
        await Eventually.TrueAsync(() => watched().File is { Save: SaveState.Saved, Name: not "" });
        await Eventually.TrueAsync(async () => (await client.GetAsync("/readyz")).IsSuccessStatusCode);
        await server.KillAsync();
        await server.StartAsync();
        Assert.Equal(typed, (await student.LookAsync()).Source.Text);
    }

    [Fact]
    public async Task AGracefulStopLosesNothingAndUnreadableSessionsHarmNoOther()
    {
        await using var server = await ServerProcess.StartNewAsync();
        await using var lab = await RemoteClass.CreateAsync(server);
        var students = await lab.JoinAsync(6, server.Url);
        var (damaged, newer, sound) = (students[0], students[1], students[2..]);
        await Task.WhenAll(sound.Select(student => student.SendAsync(new SessionCommand.Step())));
        Assert.Equal(0, await server.StopAsync());

        Query(server, $$"""UPDATE GrainStates SET Json = '{"source":' WHERE Name = 'session' AND Key = '{{damaged.SessionId}}'""");
        Query(server, $"UPDATE GrainStates SET Format = 999 WHERE Name = 'session' AND Key = '{newer.SessionId}'");
        var theirRows = $"SELECT group_concat(Version || Json) FROM GrainStates WHERE Key IN ('{damaged.SessionId}', '{newer.SessionId}')";
        var before = Assert.IsType<string>(Query(server, theirRows));
        await server.StartAsync();

        foreach (var student in new[] { damaged, newer })
        {
            Assert.Equal(RefusedException.Unavailable, (await student.TrySendAsync(new SessionCommand.SetSource("")))?.Refusal?.Code);
            await Eventually.TrueAsync(() => server.Output.Contains($"{student.SessionId} cannot be read", StringComparison.Ordinal));
        }

        var instructor = lab.Instructor(server.Url);
        var wall = instructor.FollowWall(lab.Id);
        await instructor.SendAsync(lab.Id, new ClassCommand.Pause());
        await Eventually.TrueAsync(() => wall().Tiles.Count == students.Length);
        await Assert.AllAsync(sound, async student =>
            Assert.True(await student.LookAsync() is { Machine.Step: 1, Source.Text: RemoteClass.Program, Standing.Hold: not null }));
        await server.StopAsync();
        Assert.Equal(before, Query(server, theirRows));

        await DataFromANewerVersionIsRefusedUntouchedAsync(server);
    }

    [Fact]
    public async Task AMergeThatACrashInterruptedCompletesAfterTheRestart()
    {
        const string work = "; written in the other seat";
        await using var server = await ServerProcess.StartNewAsync();
        await using var lab = await RemoteClass.CreateAsync(server);
        var students = await lab.JoinAsync(2, server.Url);
        var (kept, other) = (students[0], students[1]);
        await other.SendAsync(new SessionCommand.SetSource(work));
        await kept.SendAsync(new SessionCommand.OpenSource("own.ens", RemoteClass.Program));
        Query(server, $"""
            CREATE TRIGGER Interruption BEFORE UPDATE ON GrainStates WHEN NEW.Key = '{kept.SessionId}' AND NEW.Name = 'library'
            BEGIN SELECT RAISE(ABORT, 'interrupted'); END
            """);

        var answer = await lab.Instructor(server.Url).SendAsync(lab.Id, new ClassCommand.MergeSeats(kept.SessionId, other.SessionId));
        Assert.False(answer.Saved);
        await server.KillAsync();
        Query(server, "DROP TRIGGER Interruption");
        await server.StartAsync();

        await Eventually.TrueAsync(async () => (await kept.LookAsync()).Library.Programs.Count == 3);
        await Eventually.TrueAsync(() => Query(server, $"SELECT count(*) FROM GrainStates WHERE Key = '{other.SessionId}'") is 0L);
        Assert.Equal(kept.SessionId, Query(server, $"SELECT group_concat(Key) FROM GrainStates WHERE Json LIKE '%{work}%'"));
    }

    private static async Task DataFromANewerVersionIsRefusedUntouchedAsync(ServerProcess server)
    {
        Query(server, "INSERT INTO __EFMigrationsHistory VALUES ('29990101000000_Future', '99')");
        var before = await File.ReadAllBytesAsync(DatabaseFile(server));

        var (exitCode, output) = await server.TryRunAsync("--urls", server.Url);

        Assert.Equal(1, exitCode);
        Assert.Contains("newer version", output);
        Assert.Equal(before, await File.ReadAllBytesAsync(DatabaseFile(server)));
    }

    private static string DatabaseFile(ServerProcess server) => Path.Combine(server.DataFolder, "classroom.db");

    private static object? Query(ServerProcess server, string sql)
    {
        using var connection = new SqliteConnection($"Data Source={DatabaseFile(server)};Pooling=false");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        return command.ExecuteScalar();
    }
}
