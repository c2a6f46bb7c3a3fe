namespace Ens.Cli;

/// <summary>A file from the command line, read and, if it was source, assembled.</summary>
internal sealed record LoadedProgram(string Path, ProgramFile File, AssemblyResult Assembly)
{
    public MachineDefinition Machine => File.Machine;

    /// <summary>Null when the source has errors.</summary>
    public ProgramImage? Image => Assembly.Program;

    public static LoadedProgram Load(string path, MachineDefinition? machine, SourceLimits limits) =>
        Load(path, limits, bytes => ProgramFile.Open(bytes, path, machine, limits));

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

        ReportHints(terminal);
    }

    /// <summary>Points out the two likely reasons for a puzzling result: an empty file, and the wrong machine.</summary>
    public void ReportHints(Terminal terminal)
    {
        if (File.Source is { } source && string.IsNullOrWhiteSpace(source))
        {
            terminal.Report(Path, "note", new Message("file.empty"));
        }
        else if (Image is null && MachineDetector.LooksLikeAnother(Machine, File.Source!) is { } hint)
        {
            terminal.Report(Path, "note", hint);
        }
    }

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
