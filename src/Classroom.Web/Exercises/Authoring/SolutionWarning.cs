namespace Classroom.Web;

/// <summary>What an instructor is told of a model solution that fails its own cases.</summary>
internal static class SolutionWarning
{
    /// <summary>Null when it passes them all.</summary>
    public static string? Of(ExerciseResult result) => result.Cases.FirstOrDefault(@case => !@case.Passed) is { } first
        ? AuthoringText.SolutionFailsCases.With(result.Cases.Count - result.Passed, result.Cases.Count, first.Name, first.Reason())
        : null;
}
