using Ens.Machine;

namespace Classroom.Grains;

/// <summary>Says in the log why a run stopped. A plain step is not logged, because it has its explanation.</summary>
internal static class StopLog
{
    public static void Write(Outcome outcome, SessionMachine machine, SessionLog log)
    {
        var debugger = machine.Debugger;
        switch (outcome)
        {
            case Outcome.Halted:
                log.Info(new("log.halted", debugger.Step));
                break;
            case Outcome.Fault when debugger.Fault is { } fault:
                log.Error(fault.Describe(), machine.LineAt(fault.Address));
                if (debugger.FaultCause is { } cause)
                {
                    log.Error(new("log.code-overwritten", cause.Address, cause.Step), machine.LineAt(cause.Address));
                }

                break;
            case Outcome.StepLimit:
                log.Warn(new("log.step-limit", machine.Setup.StepLimit), machine.LineAt(debugger.Pc));
                break;
            case Outcome.Breakpoint:
                log.Info(new("log.breakpoint"), machine.LineAt(debugger.Pc));
                break;
            case Outcome.Watchpoint:
                log.Info(new("log.watchpoint"), machine.LineAt(debugger.Pc));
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
