namespace Ens.Cli;

/// <summary>A file from the command line, read and, if it was source, assembled.</summary>
internal sealed record LoadedProgram(string Path, ProgramFile File, AssemblyResult Assembly)
{
    public MachineDefinition Machine => File.Machine;

    /// <summary>Null when the source has errors.</summary>
    public ProgramImage? Image => Assembly.Program;

    /// <param name="path">The file.</param>
    /// <param name="machine">Its machine, or null to detect it.</param>
    /// <param name="limits">How much source to accept.</param>
    /// <param name="settings">Gives the settings once the machine is known, because one of them may change the assembler.</param>
    public static LoadedProgram Load(
        string path, MachineDefinition? machine, SourceLimits limits, Func<MachineDefinition, Dictionary<string, string>> settings) =>
        Load(path, limits, bytes =>
        {
            var file = ProgramFile.Open(bytes, path, machine, limits);
            return file with { Machine = file.Machine.WithSettings(settings(file.Machine)) };
        });

    /// <summary>For a command that takes only source, whatever the file is called.</summary>
    public static LoadedProgram LoadSource(string path, MachineDefinition machine) =>
        Load(path, SourceLimits.Default, bytes => new(machine, SourceReader.Decode(bytes, SourceLimits.Default), null));

    /// <summary>For a command that takes only an image, whatever the file is called.</summary>
    public static LoadedProgram LoadImage(string path, MachineDefinition machine) =>
        Load(path, SourceLimits.Default, bytes => ProgramFile.Open(bytes, machine.Image!.Extension, machine, SourceLimits.Default));

    public void ReportDiagnostics(Terminal terminal)
    {
        foreach (var (severity, line, column, _, message) in Assembly.Diagnostics)
        {
            terminal.Report($"{Path}:{line}:{column}", severity == Severity.Error ? "error" : "warning", message);
        }

        foreach (var (_, line, column, _, message) in Assembly.Notices)
        {
            terminal.Report($"{Path}:{line}:{column}", "note", message);
        }

        ReportNotes(terminal, FileNotices());
    }

    public void ReportNotes(Terminal terminal, IEnumerable<Message> notes)
    {
        foreach (var note in notes)
        {
            terminal.Report(Path, "note", note);
        }
    }

    /// <summary>What is known before a run about the file as a whole: it has no instructions, or it may be for another machine.</summary>
    public Message[] FileNotices()
    {
        var notice = File.Source is not { } source ? File.Notice
            : Image is { Statements.Count: > 0 } ? null
            : ProgramFile.CheckForInstructions(source) is { } nothing ? nothing
            : Image is not null ? new("file.no-instructions")
            : File.IsGuess ? File.Guess
            : MachineDetector.LooksLikeAnother(Machine, source);
        return notice is null ? [] : [notice];
    }

    /// <summary>The address of what <paramref name="line"/> was assembled to; 0 when there is none.</summary>
    public int AddressOf(int line) => Image?.Statements.FirstOrDefault(statement => statement.Line == line).Address ?? 0;

    /// <summary>The source line of the instruction at <paramref name="address"/>, when there is one.</summary>
    public int? LineOf(int address) => Image?.Statements
        .Where(s => (s.IsCode || Machine.Memory.HoldsCode) && address >= s.Address && address - s.Address < s.Length)
        .Select(s => (int?)s.Line)
        .LastOrDefault();

    /// <summary>Reports something that happened while running, at its source line if it has one.</summary>
    public void ReportAt(Terminal terminal, int address, string severity, object text) => terminal.Report(
        LineOf(address) is { } line ? $"{Path}:{line}:1" : Path,
        severity,
        ShellText.AtAddress.With(text.ToString()!.TrimEnd('.'), address));

    private static LoadedProgram Load(string path, SourceLimits limits, Func<byte[], ProgramFile> open)
    {
        try
        {
            var file = open(UserFiles.Read(path, limits));
            return new(path, file, file.Source is null ? new(file.Image, []) : file.Machine.Assemble(file.Source, limits));
        }
        catch (BadInputException bad)
        {
            throw new UsageException(bad.Message, path);
        }
    }
}
