using System.Diagnostics;

namespace Ens.Machine.Benchmarks;

/// <summary>
/// The speed with history and with a breakpoint, as a share of the speed without them. BenchmarkDotNet would measure the cases seconds
/// apart, and a shared host can halve its speed in that time, so here they alternate every few milliseconds.
/// </summary>
internal static class HistoryCost
{
    private const int Pairs = 101;

    public static void Print()
    {
        Console.WriteLine($"{"",-12}{string.Concat(Workloads.Names.Select(name => $"{name,12}"))}");
        foreach (var machine in Workloads.MachineIds)
        {
            Console.WriteLine($"{machine,-12}{string.Concat(Workloads.Names.Select(name => $"{RateKept(machine, name),12:P0}"))}");
        }
    }

    private static double RateKept(string machine, string program)
    {
        var running = new RunningBenchmarks { Machine = machine, Program = program };
        running.Load();
        double[] shares = [.. Enumerable.Range(0, Pairs).Select(_ => Time(running.Bare) / Time(running.WithHistoryAndBreakpoint))];
        return shares.Order().ElementAt(Pairs / 2);
    }

    private static TimeSpan Time(Action work)
    {
        var started = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(started);
    }
}
