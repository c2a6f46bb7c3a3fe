// dotnet run -c Release --project benchmarks/Machine.Benchmarks [-- --filter "*TimeTravel*" --iterationCount 20]
// dotnet run -c Release --project benchmarks/Machine.Benchmarks -- history
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Ens.Machine.Benchmarks;
using Perfolizer.Horology;

if (args is ["history"])
{
    HistoryCost.Print();
    return 0;
}

// Short runs in one process: a build and a process for each of about ninety cases would take most of an hour.
var job = Job.Default
    .WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(100))
    .WithWarmupCount(4)
    .WithIterationCount(7)
    .WithEvaluateOverhead(false);
var config = DefaultConfig.Instance
    .AddJob(job.AsDefault())
    .AddDiagnoser(new MemoryDiagnoser(new(displayGenColumns: false)))
    .AddColumn(StatisticColumn.Median)
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));

var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args.Length == 0 ? ["--filter", "*"] : args, config);
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
