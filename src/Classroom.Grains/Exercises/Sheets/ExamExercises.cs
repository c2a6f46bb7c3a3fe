namespace Classroom.Grains;

/// <summary>Keeps an exam's exercises out of everything else that is open, or opens, before the exam has ended for everyone.</summary>
internal static class ExamExercises
{
    /// <summary>The same exercises and sheets, or a refusal that names the exercise and where else it is.</summary>
    public static StoredExercises CheckedForExams(this StoredExercises exercises, DateTimeOffset now)
    {
        foreach (var exam in exercises.Sheets.Where(sheet => sheet.IsExam))
        {
            RefusedException.ThrowIf(exam.DueAt is null, "exam-needs-due-time");
            var end = exam.DueTimes().Max();
            if (end > now)
            {
                DemandApart(exercises, exam, now, end);
            }
        }

        return exercises;
    }

    private static void DemandApart(StoredExercises exercises, Sheet exam, DateTimeOffset now, DateTimeOffset end)
    {
        foreach (var exercise in exam.ExerciseIds.Select(exercises.Entry))
        {
            RefusedException.ThrowIf(exercise.Id == exercises.OpenId, "exam-exercise-open", exercise.Title, exam.Title);
            var other = exercises.Sheets.FirstOrDefault(
                sheet => sheet.Id != exam.Id && sheet.ExerciseIds.Contains(exercise.Id) && TakesWorkBetween(sheet, now, end));
            RefusedException.ThrowIf(other is null ? null : new("exam-exercise-shared", exercise.Title, exam.Title, other.Title));
        }
    }

    private static bool TakesWorkBetween(Sheet sheet, DateTimeOffset from, DateTimeOffset until)
    {
        var opensInTime = sheet.OpensAt is null || sheet.OpensAt < until || sheet.OtherTimes.Any(times => times.OpensAt < until);
        var hasClosed = sheet.DueAt is not null && !sheet.AcceptsLate && sheet.DueTimes().Max() <= from;
        return opensInTime && !hasClosed;
    }
}
