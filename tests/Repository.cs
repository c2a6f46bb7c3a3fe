namespace Tests;

/// <summary>Finds the files of the working copy that the tests were built from.</summary>
internal static class Repository
{
    private static readonly string _root = FindRoot(new(AppContext.BaseDirectory));

    public static string PathOf(params string[] parts) => Path.Combine([_root, .. parts]);

    private static string FindRoot(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "EnsClassroom.sln"))
        ? folder.FullName
        : FindRoot(folder.Parent ?? throw new DirectoryNotFoundException("The tests must run inside the repository."));
}
