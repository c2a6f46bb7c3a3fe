using System.IO.Compression;
using System.Text.Json;
using Classroom.Host.Storage;
using Microsoft.EntityFrameworkCore;

namespace Classroom.Host.Backups;

/// <summary>Restores a backup into an empty database, in one transaction.</summary>
internal static class BackupReader
{
    private const int RecordsInMemory = 200;

    /// <returns>How many records were restored.</returns>
    public static async Task<int> RestoreAsync(Database database, string path)
    {
        await using var db = database.Open();
        db.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        await using var transaction = await db.Database.BeginTransactionAsync();
        if (await db.Users.AnyAsync() || await db.GrainStates.AnyAsync())
        {
            throw new OperatorException(BackupText.NotEmpty.With(database.Description));
        }

        // Delete the rows that a server creates when it is started but never set up.
        await db.Invitations.ExecuteDeleteAsync();
        await db.DataProtectionKeys.ExecuteDeleteAsync();
        try
        {
            var records = await CopyAsync(path, db);
            await transaction.CommitAsync();
            return records;
        }
        catch (Exception failure) when (failure is InvalidDataException or JsonException)
        {
            throw new OperatorException(BackupText.Damaged.With(path), failure);
        }
        catch (DbUpdateException failure)
        {
            throw new OperatorException(BackupText.CannotRestore.With(failure.GetBaseException().Message), failure);
        }
    }

    private static async Task<int> CopyAsync(string path, ClassroomDb db)
    {
        using var lines = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        if (((await NextAsync(lines)).EnsClassroomBackup ?? throw new InvalidDataException()) > BackupLine.CurrentFormat)
        {
            throw new OperatorException(BackupText.FromNewerVersion.With(path));
        }

        var records = 0;
        var line = await NextAsync(lines);
        for (; line.Entity() is { } entity; line = await NextAsync(lines))
        {
            db.Add(entity);
            if (++records % RecordsInMemory == 0)
            {
                await db.SaveChangesAsync();
                db.ChangeTracker.Clear();
            }
        }

        // Reading to the very end is what makes gzip check its checksum.
        if (line.Records != records || await lines.ReadLineAsync() is not null)
        {
            throw new InvalidDataException();
        }

        await db.SaveChangesAsync();
        return records;
    }

    private static async Task<BackupLine> NextAsync(StreamReader lines) =>
        JsonSerializer.Deserialize<BackupLine>(await lines.ReadLineAsync() ?? "null", BackupLine.Json) ?? throw new InvalidDataException();
}
