namespace Classroom.Web;

/// <summary>The names of the projector's choices, and what each text size means.</summary>
internal static class ProjectorLabels
{
    public static string Label(this ProjectorPart part) => part switch
    {
        ProjectorPart.Source => ProjectorText.Source,
        ProjectorPart.Registers => ProjectorText.Registers,
        ProjectorPart.Memory => ProjectorText.ChangedMemory,
        ProjectorPart.Variables => ExplainText.Variables,
        ProjectorPart.Frames => ProjectorText.Frames,
        ProjectorPart.Console => ProjectorText.Console,
        ProjectorPart.Devices => PanelText.Devices,
        _ => throw new ArgumentOutOfRangeException(nameof(part)),
    };

    public static string Label(this ProjectorTextSize size) => size switch
    {
        ProjectorTextSize.Small => ProjectorText.Small,
        ProjectorTextSize.Normal => ProjectorText.Normal,
        ProjectorTextSize.Large => ProjectorText.Large,
        ProjectorTextSize.Largest => ProjectorText.Largest,
        _ => throw new ArgumentOutOfRangeException(nameof(size)),
    };

    public static int Percent(this ProjectorTextSize size) => size switch
    {
        ProjectorTextSize.Small => 80,
        ProjectorTextSize.Normal => 100,
        ProjectorTextSize.Large => 125,
        ProjectorTextSize.Largest => 150,
        _ => throw new ArgumentOutOfRangeException(nameof(size)),
    };
}
