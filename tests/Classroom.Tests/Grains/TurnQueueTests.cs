using Classroom.Grains;

namespace Classroom.Tests.Grains;

[Trait("Area", "Faults")]
public sealed class TurnQueueTests
{
    // A turn is its kind's first letter, its rank and a letter that tells it apart.
    [Theory]
    [InlineData("R0a R0b R0c", "R0a R0b R0c")]
    [InlineData("C5a C0b C5c C1d", "C0b C1d C5a C5c")]
    [InlineData("R0a R0b R0c M0d", "M0d R0a R0b R0c")]
    [InlineData("C0a C0b C0c R0d R0e", "C0a R0d C0b R0e C0c")]
    [InlineData("M0a M0b M0c M0d R0e C9f", "M0a C9f M0b R0e M0c M0d")]
    public void KindsTakeTurnsAndTheLowestRankOfAKindGoesFirst(string arrivals, string expected)
    {
        var queue = new TurnQueue<string>();
        foreach (var turn in arrivals.Split(' '))
        {
            queue.Enqueue(turn, Enum.GetValues<WorkKind>().Single(kind => $"{kind}"[0] == turn[0]), rank: turn[1] - '0');
        }

        List<string> served = [];
        while (queue.TryDequeue(out var turn))
        {
            served.Add(turn);
        }

        Assert.Equal(expected, string.Join(' ', served));
    }

    [Fact]
    public async Task ACancelledSliceNeverRunsAndKeepsNoSlot()
    {
        var budget = new RunBudget(new() { RunCpuPercent = 1 }, TimeProvider.System);
        using var cancel = new CancellationTokenSource();

        // The outer slice holds the only slot while the inner one queues and is cancelled.
        var cancelled = await budget.Run(
            () =>
            {
                var queued = budget.Run<int>(() => throw new InvalidOperationException(), WorkKind.Check, cancel: cancel.Token);
                cancel.Cancel();
                return queued;
            },
            WorkKind.Run);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled);
        Assert.Equal(7, await budget.Run(() => 7, WorkKind.Run).WaitAsync(Eventually.Patience));
    }
}
