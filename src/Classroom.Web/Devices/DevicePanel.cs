namespace Classroom.Web;

/// <summary>The front of one device. Its state is laid out as its <see cref="DeviceKind"/> says.</summary>
public abstract class DevicePanel : SessionPanel
{
    protected abstract DeviceKind Kind { get; }

    protected override object? Shows => (Find(), Session.MayDrive);

    protected IReadOnlyList<int> State => Find() ?? throw new InvalidOperationException($"The machine has no {Kind}.");

    protected async Task<bool> Use(DeviceAction action, int value = 0) =>
        (await Session.Send(new SessionCommand.UseDevice(Kind, action, value))).Refusal is null;

    // When a class changes machine, a panel hears of it just before it is removed.
    protected override bool ShouldRender() => Find() is not null;

    private IReadOnlyList<int>? Find() =>
        View.Definition.Devices.Zip(View.Machine.Devices).FirstOrDefault(device => device.First == Kind).Second;
}
