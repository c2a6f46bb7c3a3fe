using System.Text.Json.Nodes;
using Classroom.Grains;
using Classroom.Host.Settings;
using Classroom.Host.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging.Abstractions;

namespace Classroom.Tests.Hosting;

public enum Engine
{
    Sqlite,
    Postgres,
}

[StoredFormat(2)]
internal sealed record Note
{
    public string Text { get; init; } = "";

    [UpgradeFrom(1)]
    public static void RenameBodyToText(JsonObject json)
    {
        json["text"] = json["body"]?.DeepClone();
        json.Remove("body");
    }
}

/// <summary>A new database of either kind, with its tables and the grain storage over it.</summary>
internal sealed class TestDatabase : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly GroupCommitter _committer;

    private TestDatabase(string[] settings)
    {
        Database = new Database(new Installation(_folder.Path, settings));
        _committer = new GroupCommitter(Database, NullLogger<GroupCommitter>.Instance);
        Storage = new DatabaseGrainStorage(Database, _committer, NullLogger<DatabaseGrainStorage>.Instance);
    }

    public Database Database { get; }

    public DatabaseGrainStorage Storage { get; }

    public static async Task<TestDatabase> CreateAsync(Engine engine, PostgresServer postgres)
    {
        var created = new TestDatabase(
            engine == Engine.Sqlite ? [] : [$"--ConnectionStrings:Postgres={await postgres.CreateDatabaseAsync()}"]);
        await new Schema(created.Database).UpgradeAsync();
        return created;
    }

    public static GrainId Id(string key) => GrainId.Create("any", key);

    public async Task<GrainState<Note>> ReadAsync(string key)
    {
        var copy = new GrainState<Note>();
        await Storage.ReadStateAsync("note", Id(key), copy);
        return copy;
    }

    public async Task<GrainState<Note>> WriteAsync(string key, string text, GrainState<Note>? copy = null)
    {
        copy ??= await ReadAsync(key);
        copy.State = new Note { Text = text };
        await Storage.WriteStateAsync("note", Id(key), copy);
        return copy;
    }

    public async Task<string> TextAsync(string key) => (await ReadAsync(key)).State!.Text;

    public async Task<List<GrainRow>> RowsAsync()
    {
        await using var db = Database.Open();
        return await db.GrainStates.ToListAsync();
    }

    public async Task ExecuteAsync(string sql)
    {
        await using var connection = Database.CreateConnection();
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        await command.ExecuteNonQueryAsync();
    }

    public void Dispose()
    {
        _committer.Dispose();
        _folder.Dispose();
    }
}
