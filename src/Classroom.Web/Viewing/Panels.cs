namespace Classroom.Web;

/// <summary>The panels of the workbench, in the order of the View menu and of a phone's tabs.</summary>
[Flags]
public enum Panels
{
    None = 0,
    Code = 1,
    Console = 2,
    Devices = 4,
    Registers = 8,
    Memory = 16,
    Stack = 32,
    Log = 64,
}

internal static class PanelSets
{
    public static IEnumerable<Panels> Each(this Panels panels) => Enum.GetValues<Panels>().Where(panel => (panel & panels) != 0);
}
