using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Sheets;

/// <summary>Sheets of copies of <see cref="Doubling"/>, and what a student does with them.</summary>
internal static class Course
{
    public static TimeSpan Tick { get; } = TimeSpan.FromTicks(1);

    public static Task<string> AddExercise(this TestClass lab, string title = "Double it") =>
        lab.Do(new ClassCommand.SaveExercise(Doubling.Text.Replace("Double it", title)));

    /// <summary>Saves a sheet, and returns the command that saves it again.</summary>
    public static async Task<ClassCommand.SaveSheet> AddSheet(this TestClass lab, ClassCommand.SaveSheet sheet) =>
        sheet with { SheetId = await lab.Do(sheet) };

    /// <summary>A sheet of one new exercise.</summary>
    public static async Task<(ClassCommand.SaveSheet Sheet, string Exercise)> AddSheet(
        this TestClass lab, DateTimeOffset? dueAt = null, DateTimeOffset? opensAt = null, bool acceptsLate = false)
    {
        var exercise = await lab.AddExercise();
        return (await lab.AddSheet(new("Week 1", [exercise], OpensAt: opensAt, DueAt: dueAt, AcceptsLate: acceptsLate)), exercise);
    }

    public static async Task Write(this Student student, string exerciseId, string source)
    {
        await student.Do(new SessionCommand.OpenExerciseProgram(exerciseId));
        await student.Type(source);
    }

    /// <summary>Replaces the source as the editor does, which keeps no version.</summary>
    public static async Task Type(this Student student, string source)
    {
        var before = (await student.See()).Source;
        await student.Do(new SessionCommand.Edit(before.Revision, 0, before.Text.Length, source));
    }

    /// <summary>The session as it is now. No feed stays open, because moving the clock would end its lease.</summary>
    public static async Task<SessionView> See(this Student student)
    {
        await using var viewer = new Viewer<SessionView>(cancel => student.Class.Sessions.Watch(student.Actor, student.Id, cancel));
        return await viewer.First();
    }

    /// <summary>Checks, and waits for the score.</summary>
    public static async Task<string> Submit(this Student student, string? exerciseId = null)
    {
        await student.Do(new SessionCommand.Check { ExerciseId = exerciseId });
        return await student.Marked();
    }

    public static Task<string> Marked(this Student student) => Marked(student.Class.App, student.Actor, student.Id);

    /// <summary>Every submission once it is checked, such as <c>+-- collected, +++ late</c>.</summary>
    public static async Task<string> Marked(ClassroomApp app, Actor actor, string sessionId)
    {
        Submission[] all = [];
        await Eventually.TrueAsync(async () =>
            (all = await app.Grains.Session(sessionId).ListSubmissions(actor)).All(submission => submission.Score is not null));
        return string.Join(", ", all.Select(Describe));

        static string Describe(Submission one) => $"{one.Score!.Cases}{(one.IsCollected ? " collected" : "")}{(one.IsLate ? " late" : "")}";
    }

    public static async Task<string> Submitted(this Student student, string exerciseId, int number) =>
        (await student.Class.App.Services.GetRequiredService<ExerciseDesk>()
            .ReadSubmission(student.Actor, student.Id, exerciseId, number)).Text;

    public static Task Sleep(this Student student) => TestClass.Evict(student.Class.App.Grains.Session(student.Id));
}
