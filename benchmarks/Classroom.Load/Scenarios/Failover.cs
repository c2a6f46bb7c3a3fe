using Microsoft.AspNetCore.SignalR;

namespace Classroom.Load;

/// <summary>Kills one of two nodes, and times how long each student waits until the other node carries out their step.</summary>
internal static class Failover
{
    private const int Students = 50;
    private const double MillisecondsPerSecond = 1000;

    public static async Task<Figures> Measure()
    {
        await using var campus = new Campus();
        await campus.Start(nodes: 2);
        var lab = await campus.CreateLab();
        var students = await Task.WhenAll(Enumerable.Range(0, Students).Select(number => Student.Arrive(campus, lab, number)));
        await Task.WhenAll(students.Select(student => student.Write()));

        var killedAt = Samples.Now;
        await campus.Nodes[0].KillAsync();
        var waits = await Task.WhenAll(students.Select(async student =>
        {
            var hub = campus.Own(await HubClient.Connect(campus.Nodes[1].Url, student.Seat.Token));
            await Eventually.TrueAsync(() => Steps(hub, student.Seat));
            return (Samples.Now - killedAt) / MillisecondsPerSecond;
        }));

        return new() { ["firstBackSeconds"] = waits.Min(), ["lastBackSeconds"] = waits.Max() };
    }

    private static async Task<bool> Steps(HubClient hub, Seat seat)
    {
        try
        {
            return (await hub.Try(seat.SessionId, new { Type = "step" })).Ok;
        }
        catch (HubException)
        {
            // A call that was routed to the dead node may fail instead of being refused.
            return false;
        }
    }
}
