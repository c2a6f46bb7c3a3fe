using System.CommandLine;
using Classroom.Host.Backups;
using Classroom.Host.Storage;

namespace Classroom.Host.Commands;

internal static class BackupCommands
{
    public static Command Backup(CommandLine commandLine)
    {
        var file = new Argument<FileInfo>("file") { Description = BackupText.NewFileArgument };
        var command = new Command("backup", BackupText.Backup) { file };
        command.SetAction(async (parsed, _) =>
        {
            var database = new Database(commandLine.Open(parsed));
            var path = parsed.GetRequiredValue(file).FullName;
            await new Schema(database).RequireCurrentAsync();
            Console.WriteLine(BackupText.Written.With(await BackupWriter.WriteAsync(database, path), path));
        });
        return command;
    }

    public static Command Restore(CommandLine commandLine)
    {
        var file = new Argument<FileInfo>("file") { Description = BackupText.FileArgument }.AcceptExistingOnly();
        var command = new Command("restore", BackupText.Restore) { file };
        command.SetAction(async (parsed, _) =>
        {
            var installation = commandLine.Open(parsed);
            using var claim = installation.ClaimFolder();
            var database = new Database(installation);
            await new Schema(database).UpgradeAsync();
            var records = await BackupReader.RestoreAsync(database, parsed.GetRequiredValue(file).FullName);
            Console.WriteLine(BackupText.Restored.With(records, database.Description));
        });
        return command;
    }
}
