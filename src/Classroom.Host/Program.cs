using Classroom.Host.Commands;

var commandLine = new CommandLine(args);
commandLine.Add(BackupCommands.Backup(commandLine));
commandLine.Add(BackupCommands.Restore(commandLine));
commandLine.Add(AccountCommands.Create(commandLine));
return await commandLine.RunAsync();
