using System.Text.RegularExpressions;

namespace Classroom.Tests.Architecture;

/// <summary>Finds the top-level folder of each type of a project from its source, because namespaces do not follow folders.</summary>
internal static partial class SourceFolders
{
    /// <summary>The folder of a file that is directly in the project's directory.</summary>
    public const string Root = "";

    /// <returns>The folders of each type, by its name without namespace or type parameters.</returns>
    public static ILookup<string, string> OfTypes(string projectDirectory) => (
        from file in Directory.EnumerateFiles(projectDirectory, "*", SearchOption.AllDirectories)
        let path = Path.GetRelativePath(projectDirectory, file).Split(Path.DirectorySeparatorChar)
        where path[0] is not ("bin" or "obj")
        from type in TypesIn(file)
        select (Type: type, Folder: path.Length == 1 ? Root : path[0]))
        .Distinct()
        .ToLookup(declared => declared.Type, declared => declared.Folder);

    private static IEnumerable<string> TypesIn(string file) => Path.GetExtension(file) switch
    {
        ".cs" => Declaration().Matches(File.ReadAllText(file)).Select(match => match.Groups["name"].Value),
        ".razor" or ".resx" => [Path.GetFileName(file).Split('.')[0]],
        _ => [],
    };

    // Namespaces are file-scoped, so a top-level type starts in the first column and a nested one does not.
    [GeneratedRegex(
        @"^(?:public|internal) (?:\w+ )*?(?:record struct|record class|record|class|struct|interface|enum|delegate \S+) (?<name>\w+)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
