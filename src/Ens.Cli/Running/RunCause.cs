namespace Ens.Cli;

/// <summary>The cause of a run that went wrong, as <c>ens run</c> reports it.</summary>
internal static class RunCause
{
    public static Cause? Find(LoadedProgram program, HeadlessRun? run, RunStatus status) =>
        run is not null && status is RunStatus.Fault or RunStatus.StepLimit
            ? new CauseSearch(RecordedRun.Of(run, program.Machine, program.Image!)).RunToEnd()
            : null;

    public static void Report(Terminal terminal, LoadedProgram program, Cause? cause)
    {
        if (cause is not null)
        {
            terminal.Report($"{program.Path}:{cause.Line}:1", "note", cause.Message);
        }
    }

    public static void Write(JsonObjectWriter json, Cause? cause)
    {
        if (cause is null)
        {
            json.Text("cause", null);
            return;
        }

        json.Object("cause", members =>
        {
            members.Text("code", cause.Code);
            members.Number("line", cause.Line);
            members.Number("step", cause.Step);
            members.Text("message", cause.Message.ToString());
        });
    }
}
