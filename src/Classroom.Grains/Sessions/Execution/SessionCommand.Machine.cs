using Ens.Machine;
using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<Assemble>("assemble", GuestStepper, Interrupts | Reassembles | MovesLine, ShownAs.Restarted)]
[Command<Reset>("reset", GuestStepper, Interrupts | NeedsAssembly | MovesLine, ShownAs.Restarted)]
[Command<Run>("run", GuestStepper, Drives | NeedsAssembly | MovesLine, ShownAs.Ran)]
[Command<Pause>("pause", GuestStepper, Interrupts | NotRateLimited, ShownAs.Paused)]
[Command<Step>("step", GuestStepper, Drives | NeedsAssembly | MovesLine, ShownAs.Stepped)]
[Command<StepOver>("step-over", GuestStepper, Drives | NeedsAssembly | MovesLine, ShownAs.Stepped)]
[Command<StepOut>("step-out", GuestStepper, Drives | NeedsAssembly | MovesLine, ShownAs.Stepped)]
[Command<RunToLine>("run-to-line", GuestStepper, Drives | NeedsAssembly | MovesLine, ShownAs.Ran)]
[Command<StepBack>("step-back", GuestStepper, Drives | MovesLine, ShownAs.WentBack)]
[Command<RunBack>("run-back", GuestStepper, Drives | MovesLine, ShownAs.WentBack)]
[Command<Seek>("seek", GuestStepper, Interrupts | MovesLine, ShownAs.MovedInTime)]
[Command<FindCellWriter>("find-cell-writer", GuestStepper, Drives | MovesLine, ShownAs.WentBack)]
[Command<FindRegisterWriter>("find-register-writer", GuestStepper, Drives | MovesLine, ShownAs.WentBack)]
[Command<SetSpeed>("set-speed", GuestStepper, Drives, ShownAs.ChangedSetting)]
[Command<Input>("input", GuestStepper, Drives, ShownAs.GaveInput)]
[Command<UseDevice>("use-device", GuestStepper, Drives, ShownAs.GaveInput)]
[Command<SetLineBreakpoint>("set-line-breakpoint", GuestStepper, Drives | NeedsAssembly, ShownAs.ChangedBreakpoint)]
[Command<SetAddressBreakpoint>("set-address-breakpoint", GuestStepper, Drives, ShownAs.ChangedBreakpoint)]
[Command<SetWatchpoint>("set-watchpoint", GuestStepper, Drives, ShownAs.ChangedBreakpoint)]
[Command<SetRegister>("set-register", GuestEditor, Drives, ShownAs.ChangedValue)]
[Command<SetFlag>("set-flag", GuestEditor, Drives, ShownAs.ChangedValue)]
[Command<SetCell>("set-cell", GuestEditor, Drives, ShownAs.ChangedValue)]
[Command<SetSetting>("set-setting", GuestEditor, Drives, ShownAs.ChangedSetting)]
[Command<SetStepLimit>("set-step-limit", GuestEditor, Drives, ShownAs.ChangedSetting)]
public abstract partial record SessionCommand
{
    /// <summary>Assembles the source and restarts with it. If it has errors, the machine stays as it was.</summary>
    public sealed record Assemble : MachineCommand;

    /// <summary>Restarts and forgets the run. It loads an edited source if that assembles.</summary>
    public sealed record Reset : MachineCommand;

    /// <summary>
    /// Runs until the program stops. Like every command that goes forward, it first loads an edited source, unless a run is under way.
    /// </summary>
    public sealed record Run : Forward;

    /// <summary>Stops a run.</summary>
    public sealed record Pause : MachineCommand;

    /// <summary>Runs one instruction.</summary>
    public sealed record Step : Forward;

    /// <summary>Runs one instruction, or a whole call.</summary>
    public sealed record StepOver : Forward;

    /// <summary>Runs until the current call returns.</summary>
    public sealed record StepOut : Forward;

    /// <summary>Runs to the first instruction at or after the line.</summary>
    public sealed record RunToLine(int Line) : Forward;

    /// <summary>Goes one step back.</summary>
    public sealed record StepBack : MachineCommand;

    /// <summary>Goes back to a breakpoint or a watchpoint.</summary>
    public sealed record RunBack : MachineCommand;

    /// <summary>Goes to any step of the timeline.</summary>
    public sealed record Seek(long ToStep) : MachineCommand;

    /// <summary>Goes back to the instruction that last changed the cell.</summary>
    public sealed record FindCellWriter(int Address) : MachineCommand;

    /// <summary>Goes back to the instruction that last changed the register.</summary>
    public sealed record FindRegisterWriter(string Register) : MachineCommand;

    /// <summary>Sets the speed of a run. 0 is full speed.</summary>
    public sealed record SetSpeed(int StepsPerSecond) : MachineCommand;

    /// <summary>Types one line, when the run waits for one or has a <c>recordedInput</c> to replace.</summary>
    public sealed record Input(string Text) : MachineCommand;

    /// <summary>Uses a device of the machine.</summary>
    public sealed record UseDevice(DeviceKind Device, DeviceAction Action, int Value = 0) : MachineCommand;

    /// <summary>Sets or removes a breakpoint on a line.</summary>
    public sealed record SetLineBreakpoint(int Line, bool On = true) : MachineCommand;

    /// <summary>Sets or removes a breakpoint. It becomes a line breakpoint when a source line starts at the address.</summary>
    public sealed record SetAddressBreakpoint(int Address, bool On = true) : MachineCommand;

    /// <summary>Sets or removes a watchpoint on a cell.</summary>
    public sealed record SetWatchpoint(int Address, bool On = true) : MachineCommand;

    /// <summary>Changes a register and discards any later steps. The value may be signed or unsigned, and must fit.</summary>
    public sealed record SetRegister(string Register, long Value) : Alteration;

    /// <summary>Changes a flag and discards any later steps.</summary>
    public sealed record SetFlag(string Flag, bool Value) : Alteration;

    /// <summary>Changes a cell and discards any later steps. The value may be signed or unsigned, and must fit.</summary>
    public sealed record SetCell(int Address, long Value) : Alteration;

    /// <summary>Changes a setting of the machine and restarts. It is refused while a run is under way.</summary>
    public sealed record SetSetting(string Name, string Value) : Alteration;

    /// <summary>Sets how many steps one run takes. In a class, only staff may go above the class's limit.</summary>
    public sealed record SetStepLimit(long Steps) : Alteration;
}
