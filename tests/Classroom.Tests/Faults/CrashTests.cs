using System.Diagnostics;
using Classroom.Grains;

namespace Classroom.Tests.Faults;

/// <summary>How much work a crash may lose depends on the save timer firing on time, so this runs with no other test.</summary>
[CollectionDefinition(DisableParallelization = true)]
[Collection<CrashTests>]
[Trait("Area", "Faults")]
public sealed class CrashTests
{
    private static readonly SessionCommand Step = new SessionCommand.Step();

    [Fact]
    public async Task KillingTheServerLosesNoSourceOrSubmissionAndAtMostTwoSecondsOfSteps()
    {
        await using var server = await ServerProcess.StartNewAsync();
        await using var lab = await RemoteClass.CreateAsync(server);
        var instructor = lab.Instructor(server.Url);
        var exercise = await instructor.SendAsync(lab.Id, new ClassCommand.SaveExercise(Exercises.Doubling.Text));
        await instructor.SendAsync(lab.Id, new ClassCommand.OpenExercise(exercise.Value!));
        var students = await lab.JoinAsync(50, server.Url);

        for (var crash = 0; crash < 3; crash++)
        {
            var workers = await Task.WhenAll(students.Select(async student => new Worker(student, await student.LookAsync())));
            var working = Task.WhenAll(workers.Select(worker => worker.WorkUntilCutOffAsync()));
            await Eventually.TrueAsync(() => working.IsCompleted || workers.All(worker => worker.Rounds >= 14 + crash));
            var killedAt = Stopwatch.GetTimestamp();
            await server.KillAsync();
            await working;

            await server.StartAsync();
            await Task.WhenAll(workers.Select(worker => worker.CheckAsync(killedAt)));
        }
    }

    /// <summary>
    /// A student who adds a line and steps four times a second, submits now and then, and remembers what the server acknowledged.
    /// </summary>
    private sealed class Worker(RemoteUser student, SessionView start)
    {
        private readonly List<long> _steppedAt = [];
        private readonly List<string> _submitted = [];
        private string _saved = start.Source.Text;

        public int Rounds => _steppedAt.Count;

        public async Task WorkUntilCutOffAsync()
        {
            using var pace = new PeriodicTimer(TimeSpan.FromMilliseconds(250));
            for (var text = _saved; await pace.WaitForNextTickAsync();)
            {
                var edit = new SessionCommand.Edit(SourceText.Of(text).Revision, text.Length, 0, $"; {Guid.NewGuid()}\n");
                if (await student.TrySendAsync(edit) is not { } edited)
                {
                    return;
                }

                Assert.True(edited is { Ok: true, Saved: true }, $"{edited}");
                _saved = text += edit.Text;
                if (await student.TrySendAsync(Step) is not { } stepped)
                {
                    return;
                }

                Assert.True(stepped.Ok, $"{stepped}");
                _steppedAt.Add(Stopwatch.GetTimestamp());
                if (Rounds % 7 == 0 && await student.TrySendAsync(new SessionCommand.Check()) is { Ok: true, Saved: true })
                {
                    _submitted.Add(SourceText.Of(text).Revision);
                }
            }
        }

        public async Task CheckAsync(long killedAt)
        {
            var kept = await student.LookAsync();
            var owed = _steppedAt.Count(at => Stopwatch.GetElapsedTime(at, killedAt) >= TimeSpan.FromSeconds(2));
            Assert.StartsWith(_saved, kept.Source.Text);
            Assert.NotEmpty(_submitted);
            Assert.Empty(_submitted.Except(kept.Checks.Submissions.Select(submission => submission.Revision)));
            Assert.InRange(kept.Machine.Step - start.Machine.Step, Math.Max(owed, 1), Rounds + 1);
            Assert.Equal((kept.Machine.Step + 1) / 2, kept.Machine.Registers[1]);
        }
    }
}
