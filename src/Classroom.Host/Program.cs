using Classroom.Host.Commands;
using Classroom.Host.Demo;

var commandLine = new CommandLine(args);
commandLine.Add(BackupCommands.Backup(commandLine));
commandLine.Add(BackupCommands.Restore(commandLine));
commandLine.Add(AccountCommands.Create(commandLine));
commandLine.Add(DemoCommand.Create(commandLine));
return await commandLine.RunAsync();
