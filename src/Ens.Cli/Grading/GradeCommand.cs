using System.CommandLine;
using System.Globalization;
using System.Text;
using Ens.Shared;

namespace Ens.Cli;

/// <summary><c>ens grade</c>: checks many programs against one exercise, in parallel.</summary>
internal sealed class GradeCommand : Command
{
    private readonly Terminal _terminal;
    private readonly Argument<string> _exercise = new("exercise") { Description = GradeText.Exercise };
    private readonly Argument<string[]> _paths =
        new("files-or-folders") { Description = GradeText.Paths, Arity = ArgumentArity.OneOrMore };
    private readonly Option<bool> _csv = new("--csv") { Description = GradeText.Csv };
    private readonly Option<bool> _json = new("--json") { Description = GradeText.Json };
    private readonly Option<string> _separator = new("--separator") { Description = GradeText.Separator, HelpName = ",|;|tab" };
    private readonly Option<string> _only = new("--only") { Description = GradeText.Only, HelpName = "pattern" };
    private readonly Option<bool> _byStudent = new("--by-student") { Description = GradeText.ByStudent };
    private readonly Option<string> _output = new("--output", "-o") { Description = GradeText.Output, HelpName = "file" };

    public GradeCommand(Terminal terminal)
        : base("grade", GradeText.Grade)
    {
        _terminal = terminal;
        Add(_exercise);
        Add(_paths);
        Add(_byStudent);
        Add(_csv);
        Add(_json);
        Add(_separator);
        Add(_only);
        Add(_output);
        SetAction(Execute);
    }

    private static char Separator(string? chosen) =>
        Spreadsheet.Separator(chosen) ?? throw new UsageException(GradeText.BadSeparator.With(chosen!));

    /// <summary>Refuses, before any grading, a file that cannot be made or that would replace an input or a student's work.</summary>
    private static void CheckOutput(string output, string[] inputs)
    {
        string[] precious = [".zip", ExerciseFile.Extension, .. MachineCatalogue.All.Select(machine => machine.SourceExtension)];
        if (inputs.Any(input => UserFiles.AreSame(input, output) && File.Exists(input))
            || (File.Exists(output) && precious.Contains(Path.GetExtension(output), StringComparer.OrdinalIgnoreCase)))
        {
            throw new UsageException(ShellText.WouldOverwrite, output);
        }

        if (Path.GetDirectoryName(output) is { Length: > 0 } folder && !Directory.Exists(folder))
        {
            throw new UsageException(GradeText.NoSuchFolder, folder);
        }
    }

    private int Execute(ParseResult parsed)
    {
        if (parsed.GetValue(_csv) && parsed.GetValue(_json))
        {
            throw new UsageException(GradeText.OneFormat);
        }

        var separator = Separator(parsed.GetValue(_separator));
        if (ReadExercise(parsed.GetValue(_exercise)!) is not { } exercise)
        {
            return ExitCode.Usage;
        }

        var (paths, output) = (parsed.GetValue(_paths)!, parsed.GetValue(_output));
        if (output is not null)
        {
            CheckOutput(output, [parsed.GetValue(_exercise)!, .. paths]);
        }

        var grades = GradeAll(parsed, exercise, [.. paths.Select(path => new DiskEntry(path, leaveOut: output))]);
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        var target = output is null ? _terminal.Out : text;
        switch (parsed.GetValue(_json) ? ".JSON" : parsed.GetValue(_csv) ? ".CSV" : Path.GetExtension(output)?.ToUpperInvariant())
        {
            case ".JSON":
                GradeJson.Write(target, exercise, grades);
                break;
            case ".CSV":
                GradeTables.WriteCsv(target, exercise, grades, separator);
                break;
            default:
                GradeTables.WriteText(target, exercise, grades);
                break;
        }

        if (output is not null)
        {
            UserFiles.Write(output, Encoding.UTF8.GetBytes(text.ToString()), parsed.GetValue(_exercise)!);
        }

        return ExitCode.Success;
    }

    private Grade[] GradeAll(ParseResult parsed, Exercise exercise, Entry[] named)
    {
        using var limit = UnpackLimit.ForCommand();
        var screen = _terminal.ErrorIsScreen() ? _terminal.Error : TextWriter.Null;
        var grader = new Grader(exercise, parsed.GetValue(_only) ?? "*", limit, screen);
        var download = parsed.GetValue(_byStudent) ? new Download(named, MachineCatalogue.Find(exercise.Machine)!, limit) : null;
        var grades = download is null ? grader.ByFile(named) : grader.ByStudent(download.Students());

        // Which rows this limit cut short depends on the order of the threads, so none are given.
        limit.ThrowIfPassed(named[0].Path);
        foreach (var stray in download?.Strays ?? [])
        {
            _terminal.Report(stray.Path, "note", GradeText.Stray);
        }

        return grades is [] ? throw new UsageException(GradeText.NoFiles) : grades;
    }

    private Exercise? ReadExercise(string path)
    {
        try
        {
            // It holds two sources and the cases.
            var limits = new SourceLimits { Bytes = 8 * SourceLimits.Default.Bytes, Lines = 8 * SourceLimits.Default.Lines };
            var (exercise, diagnostics) = ExerciseFile.Read(SourceReader.Decode(UserFiles.Read(path, limits), limits));
            foreach (var (severity, line, column, _, message) in diagnostics)
            {
                _terminal.Report($"{path}:{line}:{column}", severity == Severity.Error ? "error" : "warning", message);
            }

            var solution = exercise is { Solution: not null } ? ExerciseCheck.OfSolution(exercise).RunToEnd() : null;
            if (solution?.Cases.FirstOrDefault(@case => !@case.Passed) is { } failed)
            {
                _terminal.Report(path, "warning", GradeText.SolutionFails.With(failed.Name, failed.Reason()));
            }

            return exercise;
        }
        catch (BadInputException bad)
        {
            throw new UsageException(bad.Message, path);
        }
    }
}
