namespace Ens.Machine;

/// <summary>How a run without a person at it ended.</summary>
public enum RunStatus
{
    /// <summary>The program ended normally.</summary>
    Halted,

    /// <summary>The source has errors, so nothing ran.</summary>
    AssemblyError,

    /// <summary>The machine faulted.</summary>
    Fault,

    /// <summary>The program was still running at the step limit.</summary>
    StepLimit,

    /// <summary>The program wanted more input than there was.</summary>
    NeedsInput,
}
