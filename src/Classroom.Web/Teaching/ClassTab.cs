namespace Classroom.Web;

/// <summary>One of the staff's pages of a class.</summary>
/// <param name="Path">What follows the class's address.</param>
/// <param name="Component">A <see cref="ClassComponent"/> without parameters.</param>
internal sealed record ClassTab(string Path, Func<string> Title, Type Component)
{
    public static IReadOnlyList<ClassTab> All { get; } =
    [
        new("", () => ClassText.Wall, typeof(WallTab)),
        new("exercises", () => ExerciseText.Exercises, typeof(ExercisesTab)),
        new("roster", () => ClassText.Roster, typeof(RosterTab)),
        new("settings", () => ClassText.Settings, typeof(SettingsTab)),
    ];

    public static ClassTab? Find(string path) => All.FirstOrDefault(tab => tab.Path == path);

    public string Link(string classId) => $"{ClassLinks.Wall(classId)}/{Path}".TrimEnd('/');
}
