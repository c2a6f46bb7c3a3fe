using System.Data;
using System.Data.Common;
using System.IO.Compression;
using System.Text.Json;
using Classroom.Host.Storage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Classroom.Host.Backups;

/// <summary>Copies the database as it was at one instant, without holding up a running server.</summary>
internal static class BackupWriter
{
    /// <returns>How many records were written.</returns>
    public static async Task<int> WriteAsync(Database database, string path)
    {
        if (Path.Exists(path))
        {
            throw new OperatorException(BackupText.FileExists.With(path));
        }

        // The file gets its final name only when it is complete.
        var partial = $"{path}.{Path.GetRandomFileName()}.partial";
        try
        {
            int records;
            await using (var file = CreatePrivateFile(partial))
            {
                records = await WriteAsync(database, file);
                file.Flush(flushToDisk: true);
            }

            File.Move(partial, path);
            return records;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new OperatorException(BackupText.CannotWrite.With(path, failure.Message), failure);
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }

    private static async Task<int> WriteAsync(Database database, Stream file)
    {
        await using var db = database.Open();
        db.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        await db.Database.OpenConnectionAsync();
        await using var snapshot = BeginSnapshot(db.Database.GetDbConnection());
        await db.Database.UseTransactionAsync(snapshot);

        await using var lines = new StreamWriter(new GZipStream(file, CompressionLevel.Fastest, leaveOpen: true)) { NewLine = "\n" };
        var records = 0;
        await WriteLineAsync(new BackupLine { EnsClassroomBackup = BackupLine.CurrentFormat });
        await WriteTableAsync(db.Users, row => new BackupLine { Account = row });
        await WriteTableAsync(db.UserLogins, row => new BackupLine { Login = row });
        await WriteTableAsync(db.Invitations, row => new BackupLine { Invitation = row });

        // The id is left out so that the target database assigns it. An explicit id would not advance PostgreSQL's sequence.
        await WriteTableAsync(
            db.DataProtectionKeys, row => new BackupLine { Key = new() { FriendlyName = row.FriendlyName, Xml = row.Xml } });
        await WriteTableAsync(db.GrainStates, row => new BackupLine { State = row });
        await WriteLineAsync(new BackupLine { Records = records });
        return records;

        Task WriteLineAsync(BackupLine line) => lines.WriteLineAsync(JsonSerializer.Serialize(line, BackupLine.Json));

        async Task WriteTableAsync<T>(DbSet<T> table, Func<T, BackupLine> toLine)
            where T : class
        {
            await foreach (var row in table.AsNoTracking().AsAsyncEnumerable())
            {
                await WriteLineAsync(toLine(row));
                records++;
            }
        }
    }

    // SQLite's usual transaction would take the write lock for as long as the backup lasts.
    private static DbTransaction BeginSnapshot(DbConnection connection) => connection is SqliteConnection sqlite
        ? sqlite.BeginTransaction(deferred: true)
        : connection.BeginTransaction(IsolationLevel.RepeatableRead);

    // A backup holds password hashes and the keys that sign cookies.
    private static FileStream CreatePrivateFile(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        return new FileStream(path, options);
    }
}
