namespace Ens.Machine;

/// <summary>Why <see cref="Cpu.Run"/> returned.</summary>
internal enum StopReason
{
    /// <summary>The budget is used up, or much I/O cut it short. Run again.</summary>
    Budget,

    /// <summary>
    /// The next instruction has a breakpoint. After <see cref="Budget"/>, <see cref="Pause"/> or <see cref="Idle"/> it may have
    /// one too.
    /// </summary>
    Breakpoint,

    /// <summary>The next instruction cannot complete until more is typed.</summary>
    NeedsInput,

    /// <summary>The instruction just completed asks a debugger to stop. A headless run goes on.</summary>
    Pause,

    /// <summary>Live only: the instruction just completed slept or polled an idle device, so the caller may wait.</summary>
    Idle,

    Halted,

    Fault,
}
