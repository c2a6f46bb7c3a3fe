using Ens.Machine;
using static Classroom.Grains.CommandArguments;

namespace Classroom.Grains;

/// <summary>Carries out the commands that change a machine by hand: its values, devices, breakpoints and settings.</summary>
internal sealed class MachineChanges(SessionMachine machine, Workspace workspace, Limits limits)
{
    private MachineDefinition Definition => machine.Debugger.Machine;

    public void UseDevice(DeviceKind device, DeviceAction action, int value)
    {
        RefusedException.ThrowIf(!Definition.Devices.Contains(device), "no-such-device");
        machine.Runner.ApplyEvent(debugger => debugger.UseDevice(device, action, (int)InRange(value, 0, ushort.MaxValue)));
    }

    public void SetRegister(string name, long value)
    {
        var index = Definition.RegisterNamed(name);
        machine.Runner.ApplyEvent(debugger => debugger.SetRegister(index, BitsOf(value, Definition.Registers[index].Bits)));
    }

    public void SetFlag(string name, bool value) =>
        machine.Runner.ApplyEvent(debugger => debugger.SetFlag(Definition.FlagNamed(name), value));

    public void SetCell(int address, long value) => machine.Runner.ApplyEvent(debugger =>
        debugger.SetCell(Definition.CheckedAddress(address), BitsOf(value, Definition.Memory.CellBits)));

    public void SetLineBreakpoint(int line, bool on)
    {
        InRange(line, 1, limits.SourceLines + 1);
        machine.Breakpoints.SetLine(on ? LineOfInstruction(line) : line, on);
    }

    public void SetAddressBreakpoint(int address, bool on) => machine.Breakpoints.SetAddress(Definition.CheckedAddress(address), on);

    public void SetWatchpoint(int address, bool on) => machine.Breakpoints.SetCell(Definition.CheckedAddress(address), on);

    public void SetSetting(string name, string value)
    {
        RefusedException.ThrowIf(machine.IsUnderWay || machine.Runner.IsRunning, "run-under-way");
        machine.Choose(machine.Setup.With(name, value).Checked(limits));
    }

    public void SetStepLimit(long steps, long highest)
    {
        RefusedException.ThrowIf(steps > highest, "bad-step-limit", highest);
        machine.Choose((machine.Setup with { StepLimit = steps }).Checked(limits));
    }

    /// <summary>The first line with an instruction, from this one on. In a source with errors the line stays as it is.</summary>
    private int LineOfInstruction(int line)
    {
        var revision = workspace.Source.Revision;
        var program = machine.Program.Revision == revision ? machine.Program.Image
            : workspace.Assembled?.Source.Revision == revision ? workspace.Assembled.Program
            : null;
        return program is not { Statements.Count: > 0 } ? line
            : program.Statements.Where(statement => statement.IsCode && statement.Line >= line).Min(statement => (int?)statement.Line)
                ?? throw new RefusedException("no-code-at-line", line);
    }
}
