using Microsoft.EntityFrameworkCore;

namespace Classroom.Host.Storage;

/// <summary>Brings the database's tables up to date, and refuses tables from a newer version without touching them.</summary>
internal sealed class Schema(Database database)
{
    // The number is arbitrary, but every version of the server must use the same one.
    private const string AdvisoryLock = "6942025";

    private static readonly TimeSpan MigrationTimeout = TimeSpan.FromMinutes(10);

    /// <param name="whileAlone">More work for the time when no other node can be starting.</param>
    public Task UpgradeAsync(Action? whileAlone = null) => WithDatabaseAsync(async db =>
    {
        db.Database.SetCommandTimeout(MigrationTimeout);
        await db.Database.OpenConnectionAsync();
        if (db is SqliteDb)
        {
            await UpgradeSqliteAsync(db);
            whileAlone?.Invoke();
            return;
        }

        // The advisory lock makes nodes that start together migrate one at a time.
        await db.Database.ExecuteSqlRawAsync("SELECT pg_advisory_lock(" + AdvisoryLock + ")");
        try
        {
            if (await IsBehindAsync(db))
            {
                await db.Database.MigrateAsync();
            }

            whileAlone?.Invoke();
        }
        finally
        {
            await db.Database.ExecuteSqlRawAsync("SELECT pg_advisory_unlock(" + AdvisoryLock + ")");
        }
    });

    /// <summary>For commands that run beside a server, and so must not change the tables under it.</summary>
    public Task RequireCurrentAsync() => WithDatabaseAsync(async db =>
    {
        if ((database.SqliteFile is { } file && !File.Exists(file)) || await IsBehindAsync(db))
        {
            throw new OperatorException(StorageText.NotPrepared.With(database.Description));
        }
    });

    private async Task UpgradeSqliteAsync(ClassroomDb db)
    {
        var isBehind = await IsBehindAsync(db);
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");
        if (isBehind)
        {
            // EF Core's lock row remains after a process is killed while migrating. The lock file of the data folder makes it unnecessary.
            await db.Database.ExecuteSqlRawAsync("""DROP TABLE IF EXISTS "__EFMigrationsLock" """);
            await db.Database.MigrateAsync();
        }
    }

    private async Task<bool> IsBehindAsync(ClassroomDb db)
    {
        var known = db.Database.GetMigrations().ToList();
        var applied = (await db.Database.GetAppliedMigrationsAsync()).ToList();
        return applied.Except(known).Any()
            ? throw new OperatorException(StorageText.FromNewerVersion.With(database.Description))
            : known.Except(applied).Any();
    }

    private async Task WithDatabaseAsync(Func<ClassroomDb, Task> work)
    {
        try
        {
            await using var db = database.Open();
            await work(db);
        }
        catch (Exception failure) when (Database.IsFailure(failure))
        {
            throw new OperatorException(StorageText.CannotOpen.With(database.Description, failure.GetBaseException().Message), failure);
        }
    }
}
