namespace Classroom.Web;

internal static class PanelNames
{
    public static string Title(this Panels panel) => panel switch
    {
        Panels.Code => PanelText.Code,
        Panels.Console => PanelText.Console,
        Panels.Devices => PanelText.Devices,
        Panels.Registers => PanelText.Registers,
        Panels.Memory => PanelText.Memory,
        Panels.Stack => PanelText.Stack,
        _ => PanelText.Log,
    };
}
