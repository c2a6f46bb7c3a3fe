namespace Ens.Cli;

/// <summary>The exit codes. Scripts depend on them, so they never change.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int AssemblyError = 1;
    public const int Usage = 2;
    public const int Fault = 3;
    public const int StepLimit = 4;
    public const int NeedsInput = 5;

    public static int Of(RunStatus status) => status switch
    {
        RunStatus.Halted => Success,
        RunStatus.AssemblyError => AssemblyError,
        RunStatus.Fault => Fault,
        RunStatus.StepLimit => StepLimit,
        _ => NeedsInput,
    };
}
