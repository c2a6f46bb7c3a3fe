using Classroom.Host;
using Classroom.Host.Storage;
using Classroom.Web;
using Microsoft.EntityFrameworkCore;
using Orleans.Storage;

namespace Classroom.Tests.Hosting;

[Trait("Area", "Hosting")]
public sealed class SqliteStorageTests(PostgresServer postgres) : StorageTests(Engine.Sqlite, postgres)
{
    protected override string RefuseBadText =>
        """CREATE TRIGGER refuse BEFORE INSERT ON "GrainStates" WHEN NEW."Json" LIKE '%bad%' BEGIN SELECT RAISE(ABORT, 'no'); END""";

    [Fact]
    public async Task CommitsAreFlushedToAWriteAheadLog()
    {
        await using var db = Store.Database.Open();
        Assert.Equal(["wal"], await db.Database.SqlQueryRaw<string>("PRAGMA journal_mode").ToListAsync());
        Assert.Equal([2], await db.Database.SqlQueryRaw<int>("PRAGMA synchronous").ToListAsync());
    }

    [Fact]
    public async Task AFullDiskFailsTheWriteAndTheSameStateSavesOnceThereIsRoom()
    {
        var large = new string('x', 1 << 20);

        // The limit belongs to one pooled connection, which the pool may close at any time. A new attempt uses a new row.
        await Eventually.PassesAsync(async () =>
        {
            var key = Guid.NewGuid().ToString();
            var copy = await Store.WriteAsync(key, "small");
            Store.Database.CloseIdleConnections();
            await Store.ExecuteAsync("PRAGMA max_page_count = 1");
            var failure = await Record.ExceptionAsync(() => Store.WriteAsync(key, large, copy));
            Store.Database.CloseIdleConnections();

            Assert.Contains("full", Assert.IsType<IOException>(failure).Message);
            Assert.Equal("small", await Store.TextAsync(key));
            await Store.WriteAsync(key, large, copy);
            Assert.Equal(large, await Store.TextAsync(key));
        });
    }
}

[Trait("Area", "Hosting")]
public sealed class PostgresStorageTests(PostgresServer postgres) : StorageTests(Engine.Postgres, postgres)
{
    protected override string RefuseBadText => """ALTER TABLE "GrainStates" ADD CHECK ("Json" NOT LIKE '%bad%')""";
}

public abstract class StorageTests(Engine engine, PostgresServer postgres) : IAsyncLifetime
{
    private protected TestDatabase Store { get; private set; } = null!;

    protected abstract string RefuseBadText { get; }

    public async ValueTask InitializeAsync() => Store = await TestDatabase.CreateAsync(engine, postgres);

    public ValueTask DisposeAsync()
    {
        Store?.Dispose();
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task AStateIsOneRowOfPlainJson()
    {
        Assert.False((await Store.ReadAsync("a")).RecordExists);
        await Store.WriteAsync("a", "two", await Store.WriteAsync("a", "one"));

        var row = Assert.Single(await Store.RowsAsync());
        Assert.Equal(("note", "a", 2, 2L, """{"text":"two"}"""), (row.Name, row.Key, row.Format, row.Version, row.Json));
    }

    [Fact]
    public async Task AnyTextComesBackAsItWasWritten()
    {
        const string text = "ñ \0 '; DROP TABLE \"GrainStates\"; -- 😀\r\n";
        await Store.WriteAsync("it's", text);
        Assert.Equal(text, await Store.TextAsync("it's"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task AStaleCopyCannotOverwriteOrDelete(bool existed)
    {
        if (existed)
        {
            await Store.WriteAsync("a", "old");
        }

        var stale = await Store.ReadAsync("a");
        await Store.WriteAsync("a", "new");

        await Assert.ThrowsAsync<InconsistentStateException>(() => Store.WriteAsync("a", "stale", stale));
        await Assert.ThrowsAsync<InconsistentStateException>(() => Store.Storage.ClearStateAsync("note", TestDatabase.Id("a"), stale));
        Assert.Equal("new", await Store.TextAsync("a"));
    }

    [Fact]
    public async Task DeletingRemovesTheRowAndAStaleCopyCannotBringItBack()
    {
        var copy = await Store.WriteAsync("a", "one");
        var stale = await Store.ReadAsync("a");
        await Store.Storage.ClearStateAsync("note", TestDatabase.Id("a"), copy);

        await Assert.ThrowsAsync<InconsistentStateException>(() => Store.WriteAsync("a", "stale", stale));
        Assert.Empty(await Store.RowsAsync());
        await Store.WriteAsync("a", "again", copy);
        Assert.Equal("again", await Store.TextAsync("a"));
    }

    [Fact]
    public async Task AWriteWhoseAnswerWasLostCanBeRetried()
    {
        var copy = await Store.ReadAsync("a");
        foreach (var text in new[] { "inserted", "updated" })
        {
            var before = copy.ETag;
            await Store.WriteAsync("a", "unanswered", copy);
            copy.ETag = before;
            await Store.WriteAsync("a", text, copy);
            Assert.Equal(text, await Store.TextAsync("a"));
        }
    }

    [Fact]
    public async Task ARefusedRowDoesNotFailThoseCommittedWithIt()
    {
        await Store.ExecuteAsync(RefuseBadText);
        var writes = Enumerable.Range(0, 300).Select(n => Store.WriteAsync($"{n}", n % 100 == 50 ? "bad" : "good", new())).ToList();

        await Assert.ThrowsAsync<IOException>(() => Task.WhenAll(writes));
        Assert.Equal([50, 150, 250], writes.Index().Where(write => write.Item.IsFaulted).Select(write => write.Index));
        Assert.Equal(297, (await Store.RowsAsync()).Count);
    }

    [Fact]
    public async Task ARowOfAnEarlierFormatIsUpgradedWhenReadAndStoredInTheNewOneWhenWritten()
    {
        await InsertRow(format: 1, """{"body":"old"}""");

        var copy = await Store.ReadAsync("a");
        Assert.Equal(("old", 1), (copy.State!.Text, Assert.Single(await Store.RowsAsync()).Format));

        await Store.Storage.WriteStateAsync("note", TestDatabase.Id("a"), copy);
        var row = Assert.Single(await Store.RowsAsync());
        Assert.Equal((2, """{"text":"old"}"""), (row.Format, row.Json));
    }

    [Theory]
    [InlineData(3, """{"text":"later"}""", "newer version")]
    [InlineData(1, "[]", "cannot be read")]
    [InlineData(0, "{}", "cannot be read")]
    [InlineData(2, """{"text":""", "cannot be read")]
    [InlineData(2, "null", "cannot be read")]
    public async Task AnUnreadableRowIsReportedAndLeftUntouched(int format, string json, string reason)
    {
        await InsertRow(format, json);

        Assert.Contains(reason, (await Assert.ThrowsAsync<InvalidDataException>(() => Store.ReadAsync("a"))).Message);
        await Assert.ThrowsAsync<InconsistentStateException>(() => Store.WriteAsync("a", "blind", new()));
        Assert.Equal(json, Assert.Single(await Store.RowsAsync()).Json);
    }

    [Fact]
    public async Task TablesFromANewerVersionAreRefused()
    {
        await Store.ExecuteAsync("""INSERT INTO "__EFMigrationsHistory" VALUES ('29990101000000_Future', '99')""");
        var refusal = await Assert.ThrowsAsync<OperatorException>(() => new Schema(Store.Database).UpgradeAsync());
        Assert.Equal(StorageText.FromNewerVersion.With(Store.Database.Description), refusal.Message);
    }

    [Fact]
    public void TheMigrationsMatchTheModel()
    {
        using var db = Store.Database.Open();
        Assert.False(db.Database.HasPendingModelChanges());
    }

    private Task InsertRow(int format, string json) => Store.ExecuteAsync($"""
        INSERT INTO "GrainStates" ("Name", "Key", "Format", "Version", "Writer", "Json") VALUES ('note', 'a', {format}, 1, '', '{json}')
        """);
}
