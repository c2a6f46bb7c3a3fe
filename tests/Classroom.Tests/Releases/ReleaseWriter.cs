using System.Text.Json;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Ens.Machine;
using Microsoft.Data.Sqlite;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Releases;

/// <summary>Writes a data folder with one of everything, to be checked in when a stored format is released.</summary>
internal static class ReleaseWriter
{
    public static async Task Write(string folder)
    {
        await using var app = new ClassroomApp();
        var marta = await app.CreateInstructorAsync();
        List<Student> students = [];
        foreach (var machine in MachineCatalogue.All)
        {
            students.Add(await Teach(await TestClass.Create(app, machine.Id, instructor: Actor.Staff(marta.Id, marta.Name)), machine));
        }

        var (ana, lab) = (students[0], students[0].Class);
        var practice = await lab.Door.StartPractice(MachineCatalogue.Default);
        var open = new OpenSource("año.ens", Sources.Count);
        (await lab.Sessions.Send(Actor.FromToken(practice.Token), practice.SessionId, open)).Succeeded();
        var release = new Release(
            TimeProvider.System.GetUtcNow(),
            marta.Id,
            marta.Credentials.Email,
            marta.Credentials.Password,
            [.. students.Select(student => new Release.Class(student.Class.Id, student.Class.Code, student.Seat))],
            practice.Token,
            await ana.Do(new Share(Role.GuestStepper, 60)),
            await lab.Do(new ClassCommand.NewProjectorLink()),
            await lab.Do(new ClassCommand.InviteAssistant()));
        await RunTheLab(lab, ana);
        var course = await ReleasedCourse.Write(app, lab.Instructor);
        release = release with { Course = course, WrittenAt = TimeProvider.System.GetUtcNow() };
        release = release with { Shown = await release.Read(app) };

        // Putting the grains away saves them, as stopping the server does.
        await app.Grains.GetGrain<IManagementGrain>(0).ForceActivationCollection(TimeSpan.Zero);
        Directory.CreateDirectory(folder);
        await using var database = new SqliteConnection($"Data Source={Path.Combine(app.DataFolder, "classroom.db")};Pooling=false");
        var target = Path.Combine(folder, "classroom.db");
        await using var copy = new SqliteCommand("VACUUM INTO @file", database) { Parameters = { new("@file", target) } };
        await database.OpenAsync();
        await copy.ExecuteNonQueryAsync();
        await File.WriteAllTextAsync(Path.Combine(folder, Release.FileName), JsonSerializer.Serialize(release, Release.Json) + "\n");
    }

    private static async Task<Student> Teach(TestClass lab, MachineDefinition machine)
    {
        var (ana, exercise, hello) = (await lab.Join("Ana Muñoz"), Examples.ExercisesFor(machine)[0], Examples.For(machine)[0]);
        await using var page = ana.Watch();
        await lab.Do(new ClassCommand.OpenExercise(await lab.Do(new ClassCommand.SaveExercise(ExerciseFile.Write(exercise)))));
        await ana.Do(new OpenStarter());
        await ana.Do(new SetSource(exercise.Solution!));
        await ana.Do(new Check());
        await page.Until(view => view.Checks.Submissions is [{ Score: not null }]);

        await ana.Do(new OpenSource(hello.Name, hello.Source));
        await ana.Do(new Run());
        await page.Until(view => view.Run.State == RunState.Halted);
        await ana.Do(new StepBack());
        await ana.Do(new SetWatchpoint(2_000));
        return ana;
    }

    private static async Task RunTheLab(TestClass lab, Student ana)
    {
        var (luis, eva) = (await lab.Join("Luis", Sources.Double), await lab.Join("Eva", Sources.Count));
        await luis.Do(new SetSetting("stack", "up"));
        await luis.Do(new SetLineBreakpoint(3));
        await luis.Do(new Run());
        await ana.Do(new Say("¿Por qué?"));
        await lab.Do(new ClassCommand.RaiseHand("the loop"), luis.Actor);
        await lab.Do(new ClassCommand.ClaimHelp(luis.Id), await lab.AddAssistant());
        await lab.Do(new ClassCommand.TakeCopy(luis.Id));
        await lab.Do(new ClassCommand.RemoveStudent(eva.Id));
        await lab.Do(new ClassCommand.SendProgram("count.ens", Sources.Count));
        await lab.Do(new ClassCommand.Announce("Ten minutes left"));
        await lab.Do(new ClassCommand.Project(ana.Id));
        await lab.Do(new ClassCommand.Pause(luis.Id, "Wait for me"));
    }
}
