namespace Classroom.Web;

/// <summary>What the exercise form opens with. The browser tab keeps it as JSON, so that a reload can open the form again.</summary>
/// <param name="Exercise">The exercise before any typing.</param>
/// <param name="Id">Null for a new one.</param>
/// <param name="Version">The saved version that <paramref name="Exercise"/> is; null for a new one.</param>
/// <param name="Typed">The texts of the form before the reload; null when there was no reload.</param>
internal sealed record OpenedExercise(
    Exercise Exercise, string? Id = null, string? Version = null, Dictionary<string, string>? Typed = null);
