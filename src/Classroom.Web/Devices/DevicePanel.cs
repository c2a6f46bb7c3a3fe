namespace Classroom.Web;

/// <summary>The front of one device. Its state is laid out as its <see cref="DeviceKind"/> says.</summary>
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
