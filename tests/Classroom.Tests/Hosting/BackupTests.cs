using System.IO.Compression;
using System.Net;
using Classroom.Host;
using Classroom.Host.Backups;
using Classroom.Web;

namespace Classroom.Tests.Hosting;

[Trait("Area", "Hosting")]
public sealed class BackupTests(PostgresServer postgres) : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Backup => _folder["backup.jsonl.gz"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task ARunningServerMovesFromSqliteToPostgres()
    {
        await using var old = await ServerProcess.StartNewAsync();
        using var before = old.CreateClient();
        var instructor = await old.CreateInstructorAsync();
        var token = await before.GetTokenAsync(instructor);
        await before.SignInAsync(instructor);
        var invitation = await before.InviteAsync();

        await old.RunAsync("backup", Backup);
        await using var moved = new ServerProcess($"--ConnectionStrings:Postgres={await postgres.CreateDatabaseAsync()}");
        await moved.RunAsync("restore", Backup);
        await moved.StartAsync();

        Assert.Equal("", moved.SetupLink);
        using var after = moved.CreateClient();
        await after.CreateAccountAsync(invitation, new Staff("Invited"));
        await after.GetTokenAsync(instructor);
        after.DefaultRequestHeaders.Authorization = new("Bearer", token);
        Assert.Equal(HttpStatusCode.OK, (await after.GetAsync("/account")).StatusCode);
    }

    [Theory]
    [InlineData(Engine.Sqlite, Engine.Sqlite)]
    [InlineData(Engine.Sqlite, Engine.Postgres)]
    [InlineData(Engine.Postgres, Engine.Sqlite)]
    public async Task EveryStateComesBackAndCanBeWrittenAgain(Engine from, Engine to)
    {
        using var source = await BackUpAsync(from, states: 450);
        using var target = await TestDatabase.CreateAsync(to, postgres);

        Assert.Equal(450, await BackupReader.RestoreAsync(target.Database, Backup));
        Assert.Equal(await ContentsAsync(source), await ContentsAsync(target));
        await target.WriteAsync("7", "changed");
        Assert.Equal("changed", await target.TextAsync("7"));
    }

    [Fact]
    public async Task NothingIsEverOverwritten()
    {
        using var source = await BackUpAsync(Engine.Sqlite, states: 1);
        await source.WriteAsync("0", "newer");

        Assert.Equal(BackupText.NotEmpty.With(source.Database.Description), await RefusalAsync(source));
        await Assert.ThrowsAsync<OperatorException>(() => BackupWriter.WriteAsync(source.Database, Backup));
        Assert.Equal("newer", await source.TextAsync("0"));
    }

    [Fact]
    public async Task ADamagedBackupRestoresNothing()
    {
        using var source = await BackUpAsync(Engine.Sqlite, states: 450);
        using var target = await TestDatabase.CreateAsync(Engine.Sqlite, postgres);
        var whole = await File.ReadAllBytesAsync(Backup);
        byte[] wrongChecksum = [.. whole[..^8], (byte)~whole[^8], .. whole[^7..]];

        foreach (var damaged in new[] { whole[..(whole.Length * 3 / 4)], wrongChecksum, "hello"u8.ToArray(), [] })
        {
            await File.WriteAllBytesAsync(Backup, damaged);
            Assert.Equal(BackupText.Damaged.With(Backup), await RefusalAsync(target));
            Assert.Empty(await target.RowsAsync());
        }
    }

    [Fact]
    public async Task ABackupFromANewerVersionIsRefused()
    {
        using var target = await TestDatabase.CreateAsync(Engine.Sqlite, postgres);
        await using (var file = new GZipStream(File.Create(Backup), CompressionMode.Compress))
        {
            await file.WriteAsync("""{"ensClassroomBackup":2}"""u8.ToArray());
        }

        Assert.Equal(BackupText.FromNewerVersion.With(Backup), await RefusalAsync(target));
    }

    private static async Task<string[]> ContentsAsync(TestDatabase store) =>
        [.. (await store.RowsAsync()).Select(row => $"{row.Name} {row.Key} {row.Format} {row.Json}").Order(StringComparer.Ordinal)];

    private async Task<string> RefusalAsync(TestDatabase target) =>
        (await Assert.ThrowsAsync<OperatorException>(() => BackupReader.RestoreAsync(target.Database, Backup))).Message;

    private async Task<TestDatabase> BackUpAsync(Engine engine, int states)
    {
        var source = await TestDatabase.CreateAsync(engine, postgres);
        await Task.WhenAll(Enumerable.Range(0, states).Select(n => source.WriteAsync($"{n}", $"línea {n}\n\0", new())));
        await BackupWriter.WriteAsync(source.Database, Backup);
        return source;
    }
}
