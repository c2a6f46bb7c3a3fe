namespace Classroom.Grains;

/// <summary>What staff have chosen for the projector. A machine that lacks a part, such as devices, leaves it out.</summary>
public sealed record ProjectorLayout(IReadOnlyList<ProjectorPart> Parts, ProjectorTextSize TextSize)
{
    public static ProjectorLayout Default { get; } =
        new(Enum.GetValues<ProjectorPart>().Except([ProjectorPart.Variables]).ToValueList(), ProjectorTextSize.Normal);

    internal ProjectorLayout With(ProjectorPart part, bool isShown) => this with
    {
        Parts = Enum.GetValues<ProjectorPart>().Where(each => each == part ? isShown : Parts.Contains(each)).ToValueList(),
    };
}

public enum ProjectorPart
{
    Source,
    Registers,

    /// <summary>The last cells that changed.</summary>
    Memory,
    Variables,
    Frames,
    Console,
    Devices,
}

public enum ProjectorTextSize
{
    Small,
    Normal,
    Large,
    Largest,
}
