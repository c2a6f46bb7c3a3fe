using Ens.Machine;

namespace Classroom.Grains;

/// <summary>Says in the log why a run stopped. A plain step says nothing: its explanation does.</summary>
internal static class StopLog
{
    public static void Write(Outcome outcome, Bench bench, SessionLog log)
    {
        var debugger = bench.Debugger;
        switch (outcome)
        {
            case Outcome.Halted:
                log.Info(new("log.halted", debugger.Step));
                break;
            case Outcome.Fault when debugger.Fault is { } fault:
                log.Error(fault.Describe(), bench.LineAt(fault.Address));
                if (debugger.FaultCause is { } cause)
                {
                    log.Error(new("log.code-overwritten", cause.Address, cause.Step), bench.LineAt(cause.Address));
                }

                break;
            case Outcome.StepLimit:
                log.Warn(new("log.step-limit", bench.Setup.StepLimit), bench.LineAt(debugger.Pc));
                break;
            case Outcome.Breakpoint:
                log.Info(new("log.breakpoint"), bench.LineAt(debugger.Pc));
                break;
            case Outcome.Watchpoint:
                log.Info(new("log.watchpoint"), bench.LineAt(debugger.Pc));
                break;
            case Outcome.NotFound:
                log.Info(new("log.no-writer"));
                break;
            case Outcome.HistoryStart when debugger.Step > 0:
                log.Info(new("log.history-start"));
                break;
        }
    }
}
