using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using Classroom.Tests.Sheets;
using Microsoft.Extensions.DependencyInjection;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Marking;

/// <summary>A class with one student and one sheet: <see cref="Doubling"/> for 10 points, and an essay for 5.</summary>
internal sealed record MarkedSheet(TestClass Lab, ClassCommand.SaveSheet Saved, Student Ana) : IAsyncDisposable
{
    public const string Essay = "title: Essay\nmachine: ens2025\npoints: 5\n";

    /// <summary>Passes the visible cases, and fails the hidden one.</summary>
    public const string VisibleOnly = "ININT .R1\nADD .R1, .R1\nMOVE .A, /result\nCMP .R1, #7\nBZ /end\nWRINT /result\nend: HALT\n"
        + "result: DATA 0\nsecretcell: DATA 0\n";

    public static string TenPoints { get; } = $"points: 10\n{Doubling.Text}";

    public string Id => Saved.SheetId!;

    public string Doubled => Saved.ExerciseIds[0];

    public string ByHand => Saved.ExerciseIds[1];

    public MarkDesk Desk => Lab.App.Services.GetRequiredService<MarkDesk>();

    public static async Task<MarkedSheet> Create(ClassroomApp app, DateTimeOffset? dueAt = null, Actor? instructor = null)
    {
        var lab = await TestClass.Create(app, instructor: instructor);
        var byHand = await lab.Do(new ClassCommand.SaveExercise(Essay));
        var doubled = await lab.Do(new ClassCommand.SaveExercise(TenPoints));
        return new(lab, await lab.AddSheet(new("Week 1", [doubled, byHand], DueAt: dueAt, AcceptsLate: true)), await lab.Join());
    }

    public async Task Submit(string source, Student? student = null, string? exerciseId = null)
    {
        await (student ?? Ana).Write(exerciseId ?? Doubled, source);
        await (student ?? Ana).Submit();
    }

    /// <summary>Sends a command to a student's session as the instructor.</summary>
    public Task<string> Do(SessionCommand command, Student? student = null) => (student ?? Ana).Do(command, Lab.Instructor);

    public Task<string?> Refusal(SessionCommand command) => Ana.Refusal(command, Lab.Instructor);

    public Task<string> Give(decimal? points, Student? student = null) => Do(new SetMark(Id, Doubled, points), student);

    public async Task<SheetMark> Read(Student? student = null) => (await Desk.Read(Lab.Instructor, (student ?? Ana).Id)).Of(Id)!;

    public async Task<ExerciseMark> Mark(Student? student = null) => (await Read(student)).Of(Doubled)!;

    public ValueTask DisposeAsync() => Lab.DisposeAsync();
}
