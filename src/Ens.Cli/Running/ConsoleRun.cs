namespace Ens.Cli;

/// <summary>A run without <c>--json</c>. The program writes to standard output, and messages about it go to standard error.</summary>
internal static class ConsoleRun
{
    public static RunStatus Run(Terminal terminal, LoadedProgram program, HeadlessRun? run, Dump[] dumps)
    {
        program.ReportDiagnostics(terminal);
        if (run is null)
        {
            return RunStatus.AssemblyError;
        }

        RunStatus? status = null;
        for (var reported = 0; status is null; terminal.Out.Flush())
        {
            status = run.RunSlice();
            for (; reported < run.Notices.Count; reported++)
            {
                program.ReportAt(terminal, run.Notices[reported].Address, "warning", run.Notices[reported].Message);
            }
        }

        ReportEnding(terminal, program, status.Value, run.Cpu, run.Fault);
        RunCause.Report(terminal, program, RunCause.Find(program, run, status.Value));
        foreach (var dump in dumps)
        {
            terminal.Error.WriteLine($"{dump.Start}: {string.Join(' ', dump.Read(run.Cpu.Memory))}");
        }

        return status.Value;
    }

    public static void ReportEnding(Terminal terminal, LoadedProgram program, RunStatus status, Cpu cpu, Fault? fault)
    {
        if (fault is not null)
        {
            program.ReportAt(terminal, fault.Address, "error", fault.Describe());
        }
        else if (status != RunStatus.Halted)
        {
            var ending = status == RunStatus.StepLimit ? RunText.StepLimit.With(cpu.Steps) : RunText.NeedsInput;
            program.ReportAt(terminal, cpu.Pc, "error", ending);
        }
    }
}
