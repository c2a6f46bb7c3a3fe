namespace Classroom.Load;

/// <summary>The cost and latency of real pages. It is a separate scenario because hub clients cause no rendering.</summary>
internal static class WorkbenchPages
{
    private const int StepsEach = 60;

    public static async Task<Figures> Measure(int count)
    {
        await using var campus = new Campus();
        await campus.Start();
        var (server, browsers, lab) = (campus.Nodes[0], campus.Own(new Browsers()), await campus.CreateLab());
        var seats = await Task.WhenAll(Enumerable.Range(0, count + 1).Select(async number =>
        {
            var student = await Student.Arrive(campus, lab, number);
            await student.Write();
            await student.Send(new { Type = "step" });
            await student.Hub.DisposeAsync();
            return student.Seat;
        }));

        // One student and one watcher on an idle server; the first clicks warm it up.
        var student = await WorkbenchPage.OpenAsStudent(campus, browsers, lab, seats[0]);
        var watcher = await WorkbenchPage.OpenAsWatcher(campus, browsers, lab, seats[0]);
        await student.Step(300, 50, watcher);
        var idle = await student.Step(200, 150, watcher);

        var before = await server.LiveMegabytes();
        List<WorkbenchPage> pages = [];
        foreach (var seat in seats.Skip(1))
        {
            pages.Add(await WorkbenchPage.OpenAsStudent(campus, browsers, lab, seat));
        }

        await Task.WhenAll(pages.Select(page => page.Step(StepsEach / 2, 500, page)));
        var cpu = server.CpuMilliseconds();
        await Task.WhenAll(pages.Select(page => page.Step(StepsEach, 500, page)));
        var cpuPerStep = (server.CpuMilliseconds() - cpu) / (count * StepsEach);
        return new()
        {
            ["idleP50Ms"] = idle.Percentile(50),
            ["idleP95Ms"] = idle.Percentile(95),
            ["pages"] = count,
            ["serverCpuMsPerStep"] = cpuPerStep,
            ["mbPerPage"] = (await server.LiveMegabytes() - before) / count,
        };
    }
}
