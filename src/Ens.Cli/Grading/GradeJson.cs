using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ens.Cli;

/// <summary>The object that <c>ens grade --json</c> prints.</summary>
internal static class GradeJson
{
    private static readonly JsonSerializerOptions _format = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Write(TextWriter target, Exercise exercise, Grade[] grades) => target.WriteLine(JsonSerializer.Serialize(
        new
        {
            Exercise = exercise.Title,
            exercise.Machine,
            Results = grades.Select(grade => Describe(grade, exercise)),
        },
        _format));

    private static JsonObject Describe(Grade grade, Exercise exercise)
    {
        var row = JsonSerializer.SerializeToNode(
            new
            {
                grade.File,
                grade.Passed,
                Total = exercise.Cases.Count,
                Error = grade.Result is null ? grade.Note : null,
                Diagnostics = (grade.Result?.Diagnostics ?? []).Select(Describe),
                Cases = (grade.Result?.Cases ?? []).Select(Describe),
                PointsEarned = (double?)grade.PointsEarned(),
                PointsPossible = (double)exercise.PointsPossible(),
                BrokenRules = (grade.Result?.BrokenRules() ?? []).Select(Describe),
                grade.Result?.Steps,
                grade.Result?.Size,
            },
            _format)!.AsObject();
        if (grade.Student is { } student)
        {
            row.Insert(0, "student", student.Name);
            row.Insert(1, "moodleId", student.MoodleId);
            row.Add("otherFiles", JsonSerializer.SerializeToNode(grade.Others.Select(file => file.Path)));
        }

        return row;
    }

    private static object Describe(BrokenRule rule) => new { rule.Message.Code, Message = rule.Message.ToString(), rule.Line };

    private static object Describe(Diagnostic diagnostic) => new
    {
        Severity = Word(diagnostic.Severity),
        diagnostic.Line,
        diagnostic.Column,
        diagnostic.Message.Code,
        Message = diagnostic.Message.ToString(),
    };

    private static object Describe(CaseResult result) => new
    {
        result.Name,
        result.Hidden,
        result.Passed,
        Status = result.Status is { } status ? Word(status) : null,
        result.Steps,
        Reason = result.Reason()?.ToString(),
        result.Line,
        Cause = result.Cause is { } cause ? new { cause.Code, cause.Line, cause.Step, Message = cause.Message.ToString() } : null,
        result.Output,
        result.Values,
    };

    private static string Word(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
