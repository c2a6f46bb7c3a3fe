using System.Net.Mime;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Classroom.Web;

/// <summary>What staff read or download of marks, from scripts and from the pages' links alike.</summary>
internal static class MarkEndpoints
{
    public static RouteGroupBuilder MapMarks(this RouteGroupBuilder api)
    {
        var known = api.MapGroup("").RefuseStrangers();
        known.MapGet("/classrooms/{classId}/marks", (string classId, MarkDesk desk, HttpContext http) => desk.List(http.Caller(), classId))
            .WithSummary("Staff: lists each student's marks and comments, released or not.");
        known.MapGet("/classrooms/{classId}/marks.csv", Csv)
            .Produces<string>(contentType: MediaTypeNames.Text.Csv)
            .WithSummary("Staff: downloads the marks of every exercise and sheet, released or not.");
        known.MapGet("/classrooms/{classId}/sheets/{sheetId}/submissions.zip", Zip)
            .Produces<string>(contentType: MediaTypeNames.Application.Zip)
            .WithSummary("Staff: downloads a sheet's submissions, with a folder for each student.");
        known.MapGet(
                "/sessions/{sessionId}/submissions/{exerciseId}/{number:int}/result",
                (string sessionId, string exerciseId, int number, MarkDesk desk, HttpContext http) =>
                    desk.Check(http.Caller(), sessionId, exerciseId, number, http.RequestAborted))
            .WithSummary("Staff: checks a submission, and gives its steps, its size and its result on every case, even a hidden one.");
        return api;
    }

    private static async Task<IResult> Csv(string classId, string? separator, MarkDesk desk, Classrooms classrooms, HttpContext http)
    {
        var students = await desk.List(http.Caller(), classId);
        var board = await BoardOf(classrooms, http.Caller(), classId);
        var hasDecimalComma = Ens.Shared.Spreadsheet.Separator(separator) == ';';
        return ExerciseEndpoints.Csv(MarkTable.Rows(board, students, hasDecimalComma), MarkText.FileName.With(board.Name), separator);
    }

    private static async Task<IResult> Zip(
        string classId, string sheetId, MarkDesk desk, ExerciseDesk exercises, Classrooms classrooms, HttpContext http)
    {
        var staff = http.Caller();
        var roster = (await classrooms.ReadRoster(staff, classId)).Where(tile => !tile.IsRemoved);
        var board = await BoardOf(classrooms, staff, classId);
        var sheet = board.Sheets.FirstOrDefault(sheet => sheet.Id == sheetId) ?? throw new RefusedException("no-such-sheet");
        return WorkArchive.Result(http, sheet.Title, roster, Read);

        async Task<SourceFile[]> Read(Tile student)
        {
            var marks = (await desk.Read(staff, student.SessionId)).Of(sheetId)?.Exercises ?? [];
            var files =
                from mark in marks
                join entry in board.Exercises on mark.ExerciseId equals entry.Id
                from number in new[] { mark.Submission, mark.LateSubmission }.OfType<int>()
                let stem = number == mark.Submission ? entry.Title : $"{entry.Title} ({SheetText.Late})"
                select ReadAs(stem + MachineSetup.Find(entry.Machine).SourceExtension, entry.Id, number);
            return await Task.WhenAll(files);

            async Task<SourceFile> ReadAs(string name, string exerciseId, int number) =>
                await exercises.ReadSubmission(staff, student.SessionId, exerciseId, number) with { Name = name };
        }
    }

    private static async Task<Board> BoardOf(Classrooms classrooms, Actor actor, string classId) =>
        (await classrooms.Look(actor, classId))?.View ?? throw new RefusedException(RefusedException.NotFound);
}
