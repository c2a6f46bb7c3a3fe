using System.Diagnostics;

namespace Classroom.Load;

/// <summary>
/// Classes of 300 with their walls open. Every student steps and saves, a tenth more run endless loops, and staff watch one in ten. The
/// first class joins all at once, and at the end is paused with all its machines running.
/// </summary>
internal sealed class LectureHall(Campus campus, int seconds)
{
    private const int ClassSize = 300;
    private const int WarmUpSeconds = 15;
    private const int PauseSeconds = 3;

    private readonly Figures _figures = new();
    private readonly Samples _latencies = new();
    private readonly List<(Lab Lab, HubClient Staff, Student[] Students)> _classes = [];
    private readonly List<Stepper> _steppers = [];

    public static async Task<Figures> Measure(int students, int seconds, int nodes, bool withBrowser)
    {
        await using var campus = new Campus();
        await campus.Start(nodes);
        var hall = new LectureHall(campus, seconds);
        (hall._figures["students"], hall._figures["loops"]) = (students, students / 10);
        (hall._figures["seconds"], hall._figures["nodes"]) = (seconds, nodes);
        await hall.Fill(students, loops: students / 10);
        await hall.Work(withBrowser && Programs.Find(Programs.Chromium) is not null);
        return hall._figures;
    }

    private async Task Fill(int students, int loops)
    {
        foreach (var numbers in Enumerable.Range(0, students + loops).Chunk(ClassSize))
        {
            var (lab, staff) = (await campus.CreateLab(), await campus.Connect(campus.InstructorToken));
            await staff.Watch("WatchWall", lab.Id);
            var doorsOpened = Samples.Now;
            _classes.Add((lab, staff, await Task.WhenAll(numbers.Select(number => Student.Arrive(campus, lab, number)))));
            if (_classes.Count == 1)
            {
                (_figures["joinedAtOnce"], _figures["joinSeconds"]) = (numbers.Length, (Samples.Now - doorsOpened) / 1000);
            }

            await Task.WhenAll(_classes[^1].Students.Select(student => student.Write()));
        }

        var everyone = _classes.SelectMany(room => room.Students.Select(student => (room.Staff, Student: student))).ToList();
        foreach (var (index, (staff, student)) in everyone.Skip(loops).Index())
        {
            _steppers.Add(new(student, _latencies));
            student.FrameArrived += _steppers[^1].AddWitness();
            if (index % 10 == 0)
            {
                await staff.Watch("WatchSession", student.Seat.SessionId, _steppers[^1].AddWitness());
            }
        }
    }

    private async Task Work(bool withBrowser)
    {
        var pages = withBrowser ? await OpenPages() : default;
        var first = _classes[0];
        var looping = _classes.SelectMany(room => room.Students).Except(_steppers.Select(stepper => stepper.Student));
        await Task.WhenAll(looping.Select(student => student.Run()));

        // A collection now moves the load generator's clients to the oldest generation, so its own pauses are short while it measures.
        GC.Collect();
        GC.Collect();
        var start = Samples.Now + 500;
        var from = start + (WarmUpSeconds * 1000);
        var end = from + (seconds * 1000);
        var collecting = campus.Nodes[0].CollectorPauses(from, end);
        var stepping = Task.WhenAll(_steppers.Select((stepper, index) => stepper.Run(start, from, end, (double)index / _steppers.Count)));
        if (withBrowser)
        {
            await pages.Student.Step((WarmUpSeconds - 2) * 2, 500, pages.Watcher);
        }

        await Samples.Until(from);
        var clicking = withBrowser ? pages.Student.Step(seconds * 2, 500, pages.Watcher) : null;
        await SampleResources(from, end);
        await stepping;
        await Drain();
        if (await collecting is { Count: > 0 } pauses)
        {
            (_figures["gcPauseP50Ms"], _figures["gcPauseMaxMs"]) = (pauses.Percentile(50), pauses.Percentile(100));
            _figures["gcPausePercent"] = 100 * pauses.Total / (end - from);
        }

        var lost = _steppers.Sum(stepper => stepper.Lost);
        if (lost > 0)
        {
            // Print the servers' logs now, because disposing a server deletes its temporary folder.
            await Console.Error.WriteLineAsync(string.Join('\n', campus.Nodes.Select(node => node.Output)));
        }

        (_figures["samples"], _figures["lost"]) = (_latencies.Count, lost);
        _figures["p50Ms"] = _latencies.Percentile(50);
        _figures["p99Ms"] = _latencies.Percentile(99);
        _figures["maxMs"] = _latencies.Percentile(100);
        if (clicking is not null)
        {
            (_figures["pageP50Ms"], _figures["pageP95Ms"]) = ((await clicking).Percentile(50), (await clicking).Percentile(95));
        }

        await PauseFirstClass(first.Lab, first.Staff, first.Students);

        // Last, because forcing a collection would change when the next ones come.
        _figures["serverLiveMb"] = (await Task.WhenAll(campus.Nodes.Select(node => node.LiveMegabytes()))).Sum();
    }

    private async Task<(WorkbenchPage Student, WorkbenchPage Watcher)> OpenPages()
    {
        var (browsers, lab) = (campus.Own(new Browsers()), _classes[^1].Lab);
        var student = await Student.Arrive(campus, lab, 0);
        await student.Write();
        var ownPage = await WorkbenchPage.OpenAsStudent(campus, browsers, lab, student.Seat);
        return (ownPage, await WorkbenchPage.OpenAsWatcher(campus, browsers, lab, student.Seat));
    }

    private async Task SampleResources(double from, double end)
    {
        using var generator = Process.GetCurrentProcess();
        var (serverCpu, generatorCpu) = (campus.Nodes.Sum(node => node.CpuMilliseconds()), generator.TotalProcessorTime);
        var generatorPauses = GC.GetTotalPauseDuration();
        List<double> memory = [];
        for (var tenth = 1; tenth <= 10; tenth++)
        {
            await Samples.Until(from + ((end - from) * tenth / 10));
            memory.Add(campus.Nodes.Sum(node => node.ResidentMegabytes()));
        }

        generator.Refresh();
        _figures["serverCores"] = (campus.Nodes.Sum(node => node.CpuMilliseconds()) - serverCpu) / (Samples.Now - from);
        _figures["generatorCores"] = (generator.TotalProcessorTime - generatorCpu).TotalMilliseconds / (Samples.Now - from);
        _figures["generatorPausedMs"] = (GC.GetTotalPauseDuration() - generatorPauses).TotalMilliseconds;
        _figures.Add("serverResidentMb", memory);
    }

    // Wait for the frames that are still in transit, so that they count as late and not as lost.
    private async Task Drain()
    {
        for (var deadline = Samples.Now + 20_000; Samples.Now < deadline && _steppers.Any(stepper => stepper.Lost > 0);)
        {
            await Task.Delay(100);
        }
    }

    /// <summary>The other classes go on stepping meanwhile.</summary>
    private async Task PauseFirstClass(Lab lab, HubClient staff, Student[] students)
    {
        var start = Samples.Now;
        var others = _steppers.Select(stepper => stepper.Student).Except(students).ToList();
        var stepping = Task.WhenAll(others.Select((student, index) =>
            new Stepper(student, new()).Run(start, start, start + (PauseSeconds * 2000), (double)index / others.Count)));
        await Task.WhenAll(students.Select(student => student.Run()));
        await Eventually.TrueAsync(() => students.All(student => student.IsRunning));
        await Samples.Until(start + (PauseSeconds * 1000));

        var ordered = Samples.Now;
        await staff.SendToClass(lab, new { Type = "pause" });
        await Eventually.TrueAsync(() => !students.Any(student => student.IsRunning));
        (_figures["pausedMachines"], _figures["pauseAllMs"]) = (students.Length, students.Max(student => student.StoppedAt) - ordered);
        await stepping;
    }
}
