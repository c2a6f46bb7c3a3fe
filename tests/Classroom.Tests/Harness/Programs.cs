namespace Classroom.Tests.Harness;

/// <summary>Finds the other programs that tests need.</summary>
public static class Programs
{
    /// <summary>The headless shell comes first: the full browser starts a renderer for its own toolbar in every profile.</summary>
    public static readonly string[] Chromium = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome"];

    /// <summary>The path of the first of these programs that is installed. With none the test is skipped, or under CI=true fails.</summary>
    public static string Require(params string[] names)
    {
        var path = Find(names);
        var reason = $"{names[0]} is not installed; ./test.sh installs it.";
        Assert.False(path is null && Environment.GetEnvironmentVariable("CI") == "true", reason);
        Assert.SkipWhen(path is null, reason);
        return path;
    }

    public static string? Find(params string[] names)
    {
        var suffix = OperatingSystem.IsWindows() ? ".exe" : "";
        return names.SelectMany(name => Folders().Select(folder => Path.Combine(folder, name + suffix))).FirstOrDefault(File.Exists);
    }

    // Debian keeps nginx and PostgreSQL's server off an ordinary user's PATH.
    private static IEnumerable<string> Folders() =>
    [
        .. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries),
        "/usr/sbin",
        .. PostgresVersions().Select(version => $"{version}/bin"),
    ];

    private static string[] PostgresVersions() =>
        Directory.Exists("/usr/lib/postgresql") ? Directory.GetDirectories("/usr/lib/postgresql") : [];
}
