namespace Classroom.Web;

/// <summary>The panel of one device. <see cref="DeviceKind"/> describes the layout of its state.</summary>
public abstract class DevicePanel : SessionPanel
{
    protected abstract DeviceKind Kind { get; }

    protected override object? Shows => (State, Session.MayDrive);

    /// <summary>When a class changes machine, a panel keeps its last state for the moment before it is removed.</summary>
    protected IReadOnlyList<int> State =>
        field = View.Definition.Devices.Zip(View.Machine.Devices).FirstOrDefault(device => device.First == Kind).Second ?? field ?? [];

    protected async Task<bool> Use(DeviceAction action, int value = 0) =>
        (await Session.Send(new SessionCommand.UseDevice(Kind, action, value))).Refusal is null;
}
