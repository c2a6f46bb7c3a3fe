namespace Classroom.Tests.Harness;

/// <summary>The clone that the tests were built from.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    /// <summary>Debug or Release.</summary>
    public static string Configuration { get; } = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "EnsClassroom.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
