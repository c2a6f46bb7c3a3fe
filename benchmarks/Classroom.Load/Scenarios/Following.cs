using System.Collections.Concurrent;

namespace Classroom.Load;

/// <summary>
/// One projected run at full speed, followed by a class. A viewer's lag starts when any stream, including the owner's, first shows a
/// step. It ends when the viewer's own stream shows that step or a later one.
/// </summary>
internal static class Following
{
    private const int WarmUpSeconds = 10;

    public static async Task<Figures> Measure(int viewers, int seconds)
    {
        await using var campus = new Campus();
        await campus.Start();
        var (lab, staff) = (await campus.CreateLab(), await campus.Connect(campus.InstructorToken));
        var owner = await Student.Arrive(campus, lab, 0);
        await owner.Write();
        await staff.SendToClass(lab, new { Type = "project", owner.Seat.SessionId });

        var streams = Enumerable.Range(0, viewers + 1).Select(_ => new ConcurrentQueue<(long Step, double At)>()).ToArray();
        owner.FrameArrived += Record(streams[0]);
        await Task.WhenAll(Enumerable.Range(1, viewers).Select(async number =>
            await (await Student.Arrive(campus, lab, number)).Hub.Watch("WatchSession", owner.Seat.SessionId, Record(streams[number]))));

        // A run ends at the step limit after some seconds, so it is started again as a student would.
        var from = Samples.Now + (WarmUpSeconds * 1000);
        var end = from + (seconds * 1000);
        while (Samples.Now < end + 2_000)
        {
            await owner.Run();
            await Task.Delay(100);
        }

        var firstShown = streams.SelectMany(stream => stream).GroupBy(seen => seen.Step, seen => seen.At)
            .Select(step => (Step: step.Key, At: step.Min())).Where(step => step.At >= from && step.At < end).ToList();
        var (behind, lost) = (new Samples(), 0);
        foreach (var stream in streams.Skip(1).Select(stream => stream.ToList()))
        {
            foreach (var (step, at) in firstShown)
            {
                var index = stream.FindIndex(seen => seen.Step >= step);
                lost += index < 0 ? 1 : 0;
                behind.Add((index < 0 ? Samples.Now : stream[index].At) - at);
            }
        }

        return new()
        {
            ["viewers"] = viewers,
            ["framesPerSecond"] = (double)firstShown.Count / seconds,
            ["p50Ms"] = behind.Percentile(50),
            ["p99Ms"] = behind.Percentile(99),
            ["lost"] = lost,
        };
    }

    private static Action<Frame> Record(ConcurrentQueue<(long, double)> stream) => frame =>
    {
        if (frame.Machine?.Step is { } step)
        {
            stream.Enqueue((step, Samples.Now));
        }
    };
}
