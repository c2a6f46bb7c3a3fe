using System.Net.Mime;
using System.Text;
using Ens.Shared;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Classroom.Web;

/// <summary>What is read or downloaded of exercises, by scripts and by the pages' links alike.</summary>
internal static class ExerciseEndpoints
{
    private const string ExerciseType = MediaTypeNames.Application.Octet;

    public static string FileLink(string classId, string exerciseId) => $"/api/v1/classrooms/{classId}/exercises/{exerciseId}";

    public static string GradesLink(string classId, string? exerciseId, char separator) =>
        (exerciseId is null ? $"/api/v1/classrooms/{classId}" : FileLink(classId, exerciseId))
        + $"/grades.csv?separator={Uri.EscapeDataString(separator.ToString())}";

    public static RouteGroupBuilder MapExercises(this RouteGroupBuilder api)
    {
        var known = api.MapGroup("").RefuseStrangers();
        known.MapGet("/classrooms/{classId}/exercises/{exerciseId}", Export)
            .Produces<string>(contentType: ExerciseType)
            .WithSummary("Staff: downloads the exercise file.");
        known.MapGet("/classrooms/{classId}/exercises/{exerciseId}/grades.csv", GradesOfExercise)
            .Produces<string>(contentType: MediaTypeNames.Text.Csv)
            .WithSummary("Staff: downloads the grades of one exercise.");
        known.MapGet("/classrooms/{classId}/grades.csv", GradesOfClass)
            .Produces<string>(contentType: MediaTypeNames.Text.Csv)
            .WithSummary("Staff: downloads the grades of every exercise.");
        known.MapGet("/classrooms/{classId}/submissions", (string classId, ExerciseDesk desk, HttpContext http) =>
                desk.ListSubmissions(http.Caller(), classId))
            .WithSummary("Staff: lists each student's submissions.");
        known.MapGet(
                "/sessions/{sessionId}/submissions/{exerciseId}/{number:int}",
                (string sessionId, string exerciseId, int number, ExerciseDesk desk, HttpContext http) =>
                    desk.ReadSubmission(http.Caller(), sessionId, exerciseId, number))
            .WithSummary("Its author and staff: reads a submission's source.");
        return api;
    }

    private static async Task<IResult> Export(string classId, string exerciseId, ExerciseDesk desk, HttpContext http)
    {
        var exercise = await desk.Read(http.Caller(), classId, exerciseId);
        return Download(ExerciseFile.Write(exercise), ExerciseType, exercise.Title, ExerciseFile.Extension);
    }

    private static async Task<IResult> GradesOfExercise(
        string classId, string exerciseId, string? separator, ExerciseDesk desk, HttpContext http)
    {
        var exercise = await desk.Read(http.Caller(), classId, exerciseId);
        var students = await desk.ListSubmissions(http.Caller(), classId);
        return Csv(Gradebook.OfExercise(exerciseId, exercise, students), exercise.Title, separator);
    }

    private static async Task<IResult> GradesOfClass(
        string classId, string? separator, ExerciseDesk desk, Classrooms classrooms, HttpContext http)
    {
        var students = await desk.ListSubmissions(http.Caller(), classId);
        var board = (await classrooms.Look(http.Caller(), classId))?.View ?? throw new RefusedException(RefusedException.NotFound);
        return Csv(Gradebook.OfClass(board.Exercises, students), board.Name, separator);
    }

    public static IResult Csv(IEnumerable<string[]> rows, string name, string? separator)
    {
        using var text = new StringWriter();
        var chosen = Spreadsheet.Separator(separator) ?? throw new RefusedException("exercise.not-a-choice", separator!, ", ; tab");
        Spreadsheet.Write(text, rows, chosen);
        return Download(text.ToString(), "text/csv; charset=utf-8", name, ".csv");
    }

    private static IResult Download(string text, string type, string name, string extension) =>
        Results.File(Encoding.UTF8.GetBytes(text), type, PortableName.Claim(name, extension, []));
}
