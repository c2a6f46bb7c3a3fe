using System.Text.Json.Serialization;
using Ens.Machine;

namespace Classroom.Grains;

/// <summary>Everything that can be asked of a session, from a page or the hub. The names here are the hub's.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(Assemble), "assemble")]
[JsonDerivedType(typeof(Reset), "reset")]
[JsonDerivedType(typeof(Run), "run")]
[JsonDerivedType(typeof(Pause), "pause")]
[JsonDerivedType(typeof(Step), "step")]
[JsonDerivedType(typeof(StepOver), "step-over")]
[JsonDerivedType(typeof(StepOut), "step-out")]
[JsonDerivedType(typeof(RunToLine), "run-to-line")]
[JsonDerivedType(typeof(StepBack), "step-back")]
[JsonDerivedType(typeof(RunBack), "run-back")]
[JsonDerivedType(typeof(Seek), "seek")]
[JsonDerivedType(typeof(FindCellWriter), "find-cell-writer")]
[JsonDerivedType(typeof(FindRegisterWriter), "find-register-writer")]
[JsonDerivedType(typeof(SetSpeed), "set-speed")]
[JsonDerivedType(typeof(Input), "input")]
[JsonDerivedType(typeof(UseDevice), "use-device")]
[JsonDerivedType(typeof(SetLineBreakpoint), "set-line-breakpoint")]
[JsonDerivedType(typeof(SetAddressBreakpoint), "set-address-breakpoint")]
[JsonDerivedType(typeof(SetWatchpoint), "set-watchpoint")]
[JsonDerivedType(typeof(SetRegister), "set-register")]
[JsonDerivedType(typeof(SetFlag), "set-flag")]
[JsonDerivedType(typeof(SetCell), "set-cell")]
[JsonDerivedType(typeof(SetSetting), "set-setting")]
[JsonDerivedType(typeof(SetStepLimit), "set-step-limit")]
[JsonDerivedType(typeof(Edit), "edit")]
[JsonDerivedType(typeof(SetSource), "set-source")]
[JsonDerivedType(typeof(NewProgram), "new-program")]
[JsonDerivedType(typeof(OpenSource), "open-source")]
[JsonDerivedType(typeof(OpenFile), "open-file")]
[JsonDerivedType(typeof(SwitchProgram), "switch-program")]
[JsonDerivedType(typeof(RenameProgram), "rename-program")]
[JsonDerivedType(typeof(DeleteProgram), "delete-program")]
[JsonDerivedType(typeof(RestoreVersion), "restore-version")]
[JsonDerivedType(typeof(OpenStarter), "open-starter")]
[JsonDerivedType(typeof(Check), "check")]
[JsonDerivedType(typeof(DebugCase), "debug-case")]
[JsonDerivedType(typeof(LeaveCase), "leave-case")]
[JsonDerivedType(typeof(Share), "share")]
[JsonDerivedType(typeof(RevokeLink), "revoke-link")]
[JsonDerivedType(typeof(AskForPen), "ask-for-pen")]
[JsonDerivedType(typeof(GivePen), "give-pen")]
[JsonDerivedType(typeof(MoveCursor), "move-cursor")]
[JsonDerivedType(typeof(Point), "point")]
[JsonDerivedType(typeof(Say), "say")]
public abstract record SessionCommand
{
    /// <summary>The least role that may send it.</summary>
    internal abstract Role Needs { get; }

    /// <summary>A class pause refuses these from all but staff. Opening a program counts, as it restarts the machine.</summary>
    internal bool MovesMachine =>
        this is MachineCommand or NewProgram or OpenSource or OpenFile or SwitchProgram or RestoreVersion or OpenStarter;

    /// <summary>Drives the machine.</summary>
    public abstract record MachineCommand : SessionCommand
    {
        internal override Role Needs => Role.GuestStepper;
    }

    /// <summary>Runs instructions, first assembling an edited source unless a run is under way.</summary>
    public abstract record Forward : MachineCommand;

    /// <summary>Changes the machine by hand.</summary>
    public abstract record Alteration : MachineCommand
    {
        internal override Role Needs => Role.GuestEditor;
    }

    /// <summary>Changes the source, so it needs the pen. The result's value is the source's revision.</summary>
    public abstract record SourceCommand : SessionCommand
    {
        internal override Role Needs => Role.Student;
    }

    /// <summary>Concerns the people in the session.</summary>
    public abstract record RoomCommand : SessionCommand
    {
        internal override Role Needs => Role.GuestViewer;
    }

    /// <summary>Assembles the source and restarts with it. If it has errors, the machine stays as it was.</summary>
    public sealed record Assemble : MachineCommand;

    /// <summary>Goes back to the state after loading, and forgets the run.</summary>
    public sealed record Reset : MachineCommand;

    public sealed record Run : Forward;

    public sealed record Pause : MachineCommand;

    public sealed record Step : Forward;

    public sealed record StepOver : Forward;

    public sealed record StepOut : Forward;

    public sealed record RunToLine(int Line) : Forward;

    public sealed record StepBack : MachineCommand;

    public sealed record RunBack : MachineCommand;

    public sealed record Seek(long ToStep) : MachineCommand;

    public sealed record FindCellWriter(int Address) : MachineCommand;

    public sealed record FindRegisterWriter(string Register) : MachineCommand;

    /// <summary>0 is full speed.</summary>
    public sealed record SetSpeed(int StepsPerSecond) : MachineCommand;

    /// <summary>Types one line at the console.</summary>
    public sealed record Input(string Text) : MachineCommand;

    public sealed record UseDevice(DeviceKind Device, DeviceAction Action, int Value = 0) : MachineCommand;

    public sealed record SetLineBreakpoint(int Line, bool On = true) : MachineCommand;

    /// <summary>Becomes a line breakpoint when a source line starts at the address.</summary>
    public sealed record SetAddressBreakpoint(int Address, bool On = true) : MachineCommand;

    public sealed record SetWatchpoint(int Address, bool On = true) : MachineCommand;

    /// <summary>The value may be signed or unsigned, and must fit the register.</summary>
    public sealed record SetRegister(string Register, long Value) : Alteration;

    public sealed record SetFlag(string Flag, bool Value) : Alteration;

    public sealed record SetCell(int Address, long Value) : Alteration;

    /// <summary>Refused while a run is under way.</summary>
    public sealed record SetSetting(string Name, string Value) : Alteration;

    /// <summary>In a class, only staff may go above the class's limit.</summary>
    public sealed record SetStepLimit(long Steps) : Alteration;

    /// <summary>Replaces UTF-16 units of the source. Refused with <c>edit-conflict</c> unless the source is at that revision.</summary>
    public sealed record Edit(string Revision, int Start, int Length, string Text) : SourceCommand
    {
        internal override Role Needs => Role.GuestEditor;
    }

    /// <summary>Replaces the whole source whatever it was. What it replaces is kept as an earlier version.</summary>
    public sealed record SetSource(string Text) : SourceCommand
    {
        internal override Role Needs => Role.GuestEditor;
    }

    public sealed record NewProgram(string? Name = null) : SourceCommand;

    /// <summary>Opens a text as the program of that name, and assembles it.</summary>
    public sealed record OpenSource(string Name, string Text) : SourceCommand;

    /// <summary>Opens a source or image file as it was saved.</summary>
    public sealed record OpenFile(string Name, byte[] Bytes) : SourceCommand;

    public sealed record SwitchProgram(string Name) : SourceCommand;

    /// <summary>Renames the open program.</summary>
    public sealed record RenameProgram(string Name) : SourceCommand;

    /// <summary>Deletes a program other than the open one, with its versions.</summary>
    public sealed record DeleteProgram(string Name) : SourceCommand;

    public sealed record RestoreVersion(int VersionId) : SourceCommand;

    /// <summary>Opens the open exercise's starter code as a program of its own.</summary>
    public sealed record OpenStarter : SourceCommand
    {
        internal SourceFile? Found { get; init; }
    }

    /// <summary>
    /// Submits the source to the open exercise. The result's value is the submission's number; its score comes in a frame.
    /// </summary>
    public sealed record Check : MachineCommand
    {
        internal override Role Needs => Role.Student;
    }

    /// <summary>Restarts with a visible case of the open exercise, as every later run does until the case is left.</summary>
    /// <param name="Number">Its place among all the cases, from 1.</param>
    public sealed record DebugCase(int Number) : MachineCommand
    {
        internal override Role Needs => Role.Student;

        internal StoredCase? Found { get; init; }
    }

    public sealed record LeaveCase : MachineCommand;

    /// <summary>Makes a share link for one of the guest roles. The result's value is its token.</summary>
    public sealed record Share(Role Role, int Minutes) : RoomCommand
    {
        internal override Role Needs => Role.Student;
    }

    public sealed record RevokeLink(string LinkId) : RoomCommand
    {
        internal override Role Needs => Role.Student;
    }

    /// <summary>Gets the pen if it is free or the sender outranks its holder, and otherwise asks for it.</summary>
    public sealed record AskForPen : RoomCommand
    {
        internal override Role Needs => Role.GuestEditor;
    }

    /// <summary>Hands the pen to someone present; with no one named, puts it down.</summary>
    public sealed record GivePen(string? PersonId = null) : RoomCommand
    {
        internal override Role Needs => Role.GuestEditor;
    }

    /// <summary>Shows the others where the pen's holder is typing.</summary>
    public sealed record MoveCursor(int Line, int Column) : RoomCommand
    {
        internal override Role Needs => Role.GuestEditor;
    }

    /// <summary>Points at a line, a register by its index, or a cell.</summary>
    public sealed record Point(PointTarget Target, int At = 0) : RoomCommand;

    public sealed record Say(string Text) : RoomCommand;
}
