using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using Classroom.Tests.Seats;
using Classroom.Tests.Sheets;
using Classroom.Tests.Teaching;

namespace Classroom.Tests.Releases;

/// <summary>A class in a released data folder that uses a list, a password, an outside identity, sheets, marks and an exam.</summary>
internal sealed record ReleasedCourse(string ClassId, string Code, string ListedSessionId, string CampusSessionId)
{
    private const string Subject = "subject-7";

    public static async Task<ReleasedCourse> Write(ClassroomApp app, Actor instructor)
    {
        var lab = await TestClass.Create(app, instructor: instructor);
        await lab.ListInGroup("Ana Muñoz", "A");
        var ana = await lab.Claim("Ana Muñoz", studentId: "1").WithPassword();
        var jose = await lab.FromCampus(Subject);
        await lab.Do(new ClassCommand.SendProgram("count.ens", Sources.Count) { Group = "A" });

        var now = TimeProvider.System.GetUtcNow();
        var (week, exercise) = await lab.AddSheet(dueAt: now.AddDays(7), acceptsLate: true);
        await lab.Do(new ClassCommand.SetSheetTimes(week.SheetId!, Group: "A", DueAt: now.AddDays(8)));
        await ana.Write(exercise, Doubling.Guess);
        await ana.Submit();
        await ana.Do(new SessionCommand.SetMark(week.SheetId!, exercise, Points: 2.5m), instructor);
        await ana.Do(new SessionCommand.SaveComment(week.SheetId!, exercise, "Lee el número.", Submission: 1, Line: 1), instructor);
        await lab.Do(new ClassCommand.ReleaseMarks(week.SheetId!));

        // The exam is running for one student only.
        var later = now.AddDays(9);
        var question = await lab.AddExercise("Question");
        var exam = await lab.AddSheet(new("Exam", [question], OpensAt: later, DueAt: later.AddHours(2), IsExam: true));
        await lab.Do(new ClassCommand.SetSheetTimes(exam.SheetId!, jose.Id, OpensAt: now));
        await jose.Write(question, Doubling.Right);
        await jose.Submit();

        // Deactivating saves the machines, which the sessions' timers have not done yet.
        await Task.WhenAll(ana.Sleep(), jose.Sleep());
        return new(lab.Id, lab.Code, ana.Id, jose.Id);
    }

    public async Task AssertItsWaysInStillOpen(FrontDoor door)
    {
        Assert.Equal(ListedSessionId, (await door.SignIn(Code, "1", Doors.Password, address: "")).SessionId);
        Assert.Equal(CampusSessionId, (await door.EnterFromOutside(Code, new(new("campus", Subject), "", null), address: "")).SessionId);
    }
}
