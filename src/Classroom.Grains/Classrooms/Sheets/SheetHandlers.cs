using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>The class's sheets and their times.</summary>
internal static class SheetHandlers
{
    public static ClassHandlers AddSheets(this ClassHandlers handlers) => handlers
        .On<SaveSheet>(Save)
        .OnChange<DeleteSheet>((call, delete) => call.Class with { Exercises = call.Class.Exercises.WithoutSheet(delete.SheetId) })
        .OnChange<SetSheetTimes>((call, set) => WithChecked(call, WithOtherTimes(call, set)));

    public static StoredClassroom WithSheet(this StoredClassroom classroom, Sheet sheet) =>
        classroom with { Exercises = classroom.Exercises.WithSheet(sheet) };

    private static Task<CommandResult> Save(ClassCall call, SaveSheet save)
    {
        var exercises = call.Class.Exercises;
        var most = call.Services.Limits.SheetsPerClassroom;
        RefusedException.ThrowIf(save.SheetId is null && exercises.Sheets.Count >= most, "too-many-sheets", most);
        var before = save.SheetId is null ? new(Secret.NewId(), Title: "", ExerciseIds: []) : exercises.FindSheet(save.SheetId);
        var sheet = before with
        {
            Title = UserText.Name(save.Title),
            ExerciseIds = [.. save.ExerciseIds],
            OpensAt = save.OpensAt?.ToUniversalTime(),
            DueAt = save.DueAt?.ToUniversalTime(),
            AcceptsLate = save.AcceptsLate,
            IsExam = save.IsExam,
            ExamSince = save.IsExam ? before.ExamSince ?? call.Now : null,
        };
        DemandExercises(call.Class, sheet, before);
        DemandOrderedTimes(sheet);
        return call.Commit(WithChecked(call, sheet), sheet.Id);
    }

    private static StoredClassroom WithChecked(ClassCall call, Sheet sheet) =>
        call.Class with { Exercises = call.Class.Exercises.WithSheet(sheet).CheckedForExams(call.Now) };

    private static void DemandExercises(StoredClassroom classroom, Sheet sheet, Sheet before)
    {
        RefusedException.ThrowIf(sheet.ExerciseIds.Count == 0, "sheet-empty");
        HashSet<string> seen = [];
        foreach (var entry in sheet.ExerciseIds.Select(classroom.Exercises.Entry))
        {
            RefusedException.ThrowIf(!seen.Add(entry.Id), "sheet-repeats-exercise", entry.Title);

            // An old sheet can still be changed after the class has moved to another machine.
            if (!before.ExerciseIds.Contains(entry.Id))
            {
                entry.DemandMachine(classroom.Setup!);
            }
        }
    }

    private static Sheet WithOtherTimes(ClassCall call, SetSheetTimes set)
    {
        var sheet = call.Class.Exercises.FindSheet(set.SheetId);
        var group = StudentDetails.Optional(set.Group, StudentDetails.GroupLength);
        RefusedException.ThrowIf((set.SessionId is null) == (group is null), "times-for-whom");
        var seat = set.SessionId is null
            ? null
            : call.Class.Seats.GetValueOrDefault(set.SessionId) ?? throw new RefusedException(RefusedException.NotFound);

        sheet = sheet with { OtherTimes = [.. sheet.OtherTimes.Where(times => !times.IsFor(set.SessionId, group))] };
        if (set is { OpensAt: null, DueAt: null })
        {
            return sheet;
        }

        var isKnown = group is null || call.Class.Seats.Values.Any(other => group.Equals(other.Group, StringComparison.OrdinalIgnoreCase));
        RefusedException.ThrowIf(!isKnown, "times-for-unknown-group", group ?? "");
        var added = new OtherTimes(set.SessionId, group, set.OpensAt?.ToUniversalTime(), set.DueAt?.ToUniversalTime());
        sheet = sheet with { OtherTimes = [.. sheet.OtherTimes, added] };
        DemandOrderedTimes(sheet.For(set.SessionId, group ?? seat?.Group));
        return sheet;
    }

    private static void DemandOrderedTimes(Sheet sheet) => RefusedException.ThrowIf(sheet.DueAt <= sheet.OpensAt, "due-before-opening");
}
