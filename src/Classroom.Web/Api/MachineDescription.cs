namespace Classroom.Web;

/// <summary>A machine as <c>/api/v1/machines</c> describes it. Frames name registers, flags and devices by their index here.</summary>
internal sealed record MachineDescription(
    string Id,
    string Name,
    MemoryShape Memory,
    IReadOnlyList<RegisterInfo> Registers,
    IReadOnlyList<string> Flags,
    IReadOnlyList<DeviceKind> Devices,
    IReadOnlyList<SettingDescription> Settings,
    long DefaultStepLimit)
{
    public static MachineDescription Of(MachineDefinition machine) => new(
        machine.Id,
        machine.Name,
        machine.Memory,
        machine.Registers,
        machine.Flags,
        machine.Devices,
        [.. machine.Settings.Where(setting => !setting.HeadlessOnly).Select(SettingDescription.Of)],
        machine.DefaultStepLimit);
}

internal sealed record SettingDescription(string Name, string Default, IReadOnlyList<string> Choices)
{
    public static SettingDescription Of(SettingInfo setting) => new(setting.Name, setting.Default, setting.Choices);
}
