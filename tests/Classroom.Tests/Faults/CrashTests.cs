using System.Diagnostics;
using System.Text.RegularExpressions;
using Classroom.Grains;
using Microsoft.Playwright;

namespace Classroom.Tests.Faults;

/// <summary>These check promises that are stated in seconds, so they run with no other test on the machine.</summary>
[CollectionDefinition(DisableParallelization = true)]
[Collection<CrashTests>]
[Trait("Area", "Faults")]
public sealed class CrashTests(PostgresServer postgres, Browsers browsers)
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

    [Fact]
    public async Task AClassOutlivesOneNodeBeingKilledAndTheOtherBeingStopped()
    {
        await using var cluster = new TwoNodes();
        await cluster.StartAsync(postgres);
        var (first, second) = (cluster.Nodes[0], cluster.Nodes[1]);
        await using var lab = await RemoteClass.CreateAsync(first);
        RemoteUser[] students = [.. await lab.JoinAsync(6, first.Url, cluster.Url), .. await lab.JoinAsync(6, second.Url, cluster.Url)];
        var (paused, projected, free) = (students[0], students[1], students[1..]);

        // The instructor's token was issued by the first node, and is used on the second.
        var instructor = lab.Instructor(second.Url);
        await instructor.SendAsync(lab.Id, new ClassCommand.Pause(paused.SessionId));
        await instructor.SendAsync(lab.Id, new ClassCommand.Project(projected.SessionId));
        var projectorToken = (await instructor.SendAsync(lab.Id, new ClassCommand.NewProjectorLink())).Value!;
        var projector = lab.Connect(cluster.Url, projectorToken);
        var (screen, board, wall) = (projector.Follow(projected), projector.FollowBoard(lab.Id), instructor.FollowWall(lab.Id));
        var watched = free.ToDictionary(student => student, instructor.Follow);
        await using var lectern = await cluster.PersonOnAsync(first, browsers);
        await lectern.Page.GotoAsync($"/projector/{projectorToken}");
        await EveryoneSeesAsync(step: 5);

        await first.KillAsync();
        var outage = Stopwatch.StartNew();
        await EveryoneSeesAsync(step: 10);
        TestContext.Current.TestOutputHelper?.WriteLine($"Everyone was back after {outage.Elapsed.TotalSeconds:F1} s.");
        Assert.InRange(outage.Elapsed, TimeSpan.Zero, TimeSpan.FromSeconds(30));

        await first.StartAsync();
        await EveryoneSeesAsync(step: 15);
        Assert.Equal(0, await second.StopAsync());
        await Eventually.PassesAsync(async () => Assert.Null(await Record.ExceptionAsync(() =>
            Task.WhenAll(free.Select(async student => Assert.Equal(15, (await student.LookAsync()).Machine.Step))))));

        Assert.Contains("/projector/***", cluster.ProxyLog);
        Assert.DoesNotContain(projectorToken, cluster.ProxyLog + first.Output + second.Output);

        async Task EveryoneSeesAsync(int step)
        {
            // Seeking, unlike stepping, can be repeated when its answer is lost.
            await Task.WhenAll(free.Select(student => Eventually.TrueAsync(async () =>
                await student.TrySendAsync(new SessionCommand.Seek(0)) is { Ok: true }
                && (await Task.WhenAll(Enumerable.Repeat(Step, step).Select(student.TrySendAsync)))
                    .All(answer => answer is { Ok: true }))));
            await Eventually.TrueAsync(() => watched.Values.Append(screen).All(view => view().Machine.Step == step));
            await Eventually.TrueAsync(() => free.All(student => wall().Tiles.GetValueOrDefault(student.SessionId)?.Summary.Step == step));
            await Assertions.Expect(lectern["projected-step"]).ToHaveTextAsync(new Regex($@"\b{step}$"));
            await Eventually.TrueAsync(() => board().Projection?.SessionId == projected.SessionId);
            await Eventually.PassesAsync(async () => Assert.Equal("paused-by-staff", (await paused.TrySendAsync(Step))?.Refusal?.Code));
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
