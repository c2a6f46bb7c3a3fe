namespace Classroom.Grains;

/// <summary>What a copy of a class starts with. It holds nothing about a person.</summary>
[Alias("class-template")]
internal sealed record ClassTemplate(MachineSetup Setup, bool StudentsMayShare, Admission Admission, StoredExercises Exercises)
{
    public static ClassTemplate Of(StoredClassroom classroom)
    {
        var sheets = classroom.Exercises.Sheets.Select(sheet => sheet with
        {
            IsReleased = false,

            // With no opening time, an exam would run from the moment of the copy until next year's due time.
            OpensAt = sheet.OpensAt ?? (sheet.ExamSince < sheet.DueAt ? sheet.ExamSince : null),
            OtherTimes = [.. sheet.OtherTimes.Where(times => times.SessionId is null)],
        });
        var exercises = classroom.Exercises with { OpenId = null, Sheets = [.. sheets] };
        return new(classroom.Setup!, classroom.StudentsMayShare, classroom.Admission, exercises);
    }

    public ClassTemplate Shifted(DateShift shift, DateTimeOffset now)
    {
        return this with { Exercises = Exercises with { Sheets = [.. Exercises.Sheets.Select(ShiftSheet)] } };

        Sheet ShiftSheet(Sheet sheet) => sheet with
        {
            OpensAt = shift.Apply(sheet.OpensAt),
            DueAt = shift.Apply(sheet.DueAt),
            ExamSince = sheet.IsExam ? now : null,
            OtherTimes = [.. sheet.OtherTimes.Select(ShiftTimes)],
        };

        OtherTimes ShiftTimes(OtherTimes times) => times with { OpensAt = shift.Apply(times.OpensAt), DueAt = shift.Apply(times.DueAt) };
    }

    public StoredClassroom ToClassroom() => new() { StudentsMayShare = StudentsMayShare, Admission = Admission, Exercises = Exercises };
}
