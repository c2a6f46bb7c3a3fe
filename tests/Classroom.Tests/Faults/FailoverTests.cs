using System.Text.RegularExpressions;
using Classroom.Grains;
using Microsoft.Playwright;

namespace Classroom.Tests.Faults;

/// <summary>The load benchmark's <c>failover</c> command measures how long this takes.</summary>
[Trait("Area", "Faults")]
public sealed class FailoverTests(PostgresServer postgres, Browsers browsers)
{
    private static readonly SessionCommand Step = new SessionCommand.Step();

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
        await EveryoneSeesAsync(step: 10);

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
}
