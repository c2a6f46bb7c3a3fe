namespace Ens.Cli;

/// <summary>One row of the results.</summary>
/// <param name="File">The file, as it was named.</param>
/// <param name="Result">Null when the file could not be read.</param>
/// <param name="Note">The first thing that is wrong; empty when every case passed.</param>
internal sealed record Grade(string File, ExerciseResult? Result, string Note)
{
    public int Passed => Result?.Passed ?? 0;

    public static Grade Of(Submission submission, Exercise exercise)
    {
        if (submission.Failure is { } failure)
        {
            return new(submission.Path, null, failure);
        }

        try
        {
            var machine = MachineCatalogue.Find(exercise.Machine)!;
            var limits = SourceLimits.Default;
            var file = ProgramFile.Open(UserFiles.Read(submission.Path, limits), submission.Path, machine, limits);
            var result = (file.Source is { } source ? new ExerciseCheck(exercise, source) : new(exercise, file.Image!)).RunToEnd();
            return new(submission.Path, result, NoteOn(result, file));
        }
        catch (Exception unusable) when (unusable is UsageException or BadInputException)
        {
            return new(submission.Path, null, unusable.Message);
        }
    }

    public bool HasPassed(int caseIndex) => Result?.Cases[caseIndex].Passed == true;

    private static string NoteOn(ExerciseResult result, ProgramFile file)
    {
        if (result.Diagnostics.FirstOrDefault(d => d.Severity == Severity.Error) is { } error)
        {
            var hint = MachineDetector.LooksLikeAnother(file.Machine, file.Source!);
            return $"{GradeText.AtLine.With(error.Line, error.Message)} {hint}".TrimEnd();
        }

        return result.Cases.FirstOrDefault(@case => !@case.Passed) is { } failed ? $"{failed.Name}: {failed.Reason()}" : "";
    }
}
