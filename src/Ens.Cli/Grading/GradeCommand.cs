using System.CommandLine;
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

    public GradeCommand(Terminal terminal)
        : base("grade", GradeText.Grade)
    {
        _terminal = terminal;
        Add(_exercise);
        Add(_paths);
        Add(_csv);
        Add(_json);
        Add(_separator);
        Add(_only);
        SetAction(Execute);
    }

    private static char Separator(string? chosen) =>
        Spreadsheet.Separator(chosen) ?? throw new UsageException(GradeText.BadSeparator.With(chosen!));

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

        var files = Submissions.Find(parsed.GetValue(_paths)!, parsed.GetValue(_only) ?? "*");
        var grades = new Grade[files.Count > 0 ? files.Count : throw new UsageException(GradeText.NoFiles)];
        using (var progress = new ProgressBar(_terminal.ErrorIsScreen() ? _terminal.Error : TextWriter.Null, files.Count))
        {
            Parallel.For(0, files.Count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, index =>
            {
                grades[index] = Grade.Of(files[index], exercise);
                progress.Tick();
            });
        }

        if (parsed.GetValue(_json))
        {
            GradeJson.Write(_terminal.Out, exercise, grades);
        }
        else if (parsed.GetValue(_csv))
        {
            GradeTables.WriteCsv(_terminal.Out, exercise, grades, separator);
        }
        else
        {
            GradeTables.WriteText(_terminal.Out, exercise, grades);
        }

        return ExitCode.Success;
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

            return exercise;
        }
        catch (BadInputException bad)
        {
            throw new UsageException(bad.Message, path);
        }
    }
}
