using Mono.Cecil;

namespace Classroom.Tests.Architecture;

/// <summary>Checks the lists under "Folders" in docs/architecture.md against the compiled projects.</summary>
[Trait("Area", "Architecture")]
public sealed class FolderOrderTests
{
    private const string Web = "Classroom.Web";

    private static readonly Dictionary<string, string> _assemblyFiles = new()
    {
        ["Classroom.Grains"] = typeof(Classroom.Grains.Actor).Assembly.Location,
        [Web] = typeof(Classroom.Web.WebSetup).Assembly.Location,
        ["Classroom.Host"] = typeof(Program).Assembly.Location,
    };

    public static TheoryData<string> Projects => [.. _assemblyFiles.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void AFolderUsesOnlyTheFoldersListedAboveIt(string project)
    {
        var violations = Violations(project, DocumentedOrder(project));

        Assert.True(violations.Count == 0, $"See \"Folders\" in docs/architecture.md.\n{string.Join('\n', violations)}");
    }

    [Fact]
    public void AUseOfALaterFolderIsReportedWithBothTypes()
    {
        string[] menusLast = [.. DocumentedOrder(Web).Where(folder => folder != "Menus"), "Menus"];

        Assert.Contains("Files/FileMenu uses Menus/MenuItem, which is listed later.", Violations(Web, menusLast));
    }

    [Fact]
    public void AFolderThatIsNotListedIsReported()
    {
        string[] withoutMenus = [.. DocumentedOrder(Web).Where(folder => folder != "Menus")];

        Assert.Contains("The folder Menus is not listed.", Violations(Web, withoutMenus));
    }

    [Fact]
    public void AListedFolderThatDoesNotExistIsReported() =>
        Assert.Contains("The folder Missing is listed but has no types.", Violations(Web, [.. DocumentedOrder(Web), "Missing"]));

    private static string[] DocumentedOrder(string project) =>
    [
        .. File.ReadLines(Repository.PathOf("docs", "architecture.md"))
            .SkipWhile(line => line != "## Folders")
            .SkipWhile(line => line.Trim() != project)
            .Skip(1)
            .TakeWhile(line => line.Length > 0)
            .Select(line => line.Trim().Split(' ')[0]),
    ];

    private static List<string> Violations(string project, string[] order)
    {
        var foldersOfType = SourceFolders.OfTypes(Repository.PathOf("src", project));
        var folders = foldersOfType.SelectMany(folder => folder).Where(folder => folder != SourceFolders.Root).Distinct().ToList();
        using var module = ModuleDefinition.ReadModule(_assemblyFiles[project]);

        // Generated types have no source file, and so no folder.
        IEnumerable<string> FoldersOf(TypeDefinition type) => foldersOfType[NameOf(type)].Where(order.Contains);

        return
        [
            .. folders.Except(order).Select(folder => $"The folder {folder} is not listed."),
            .. order.Except(folders).Select(folder => $"The folder {folder} is listed but has no types."),
            .. from user in module.Types
               from userFolder in FoldersOf(user)
               from used in TypeUses.Of(user)
               from usedFolder in FoldersOf(used)
               where used != user && Array.IndexOf(order, usedFolder) > Array.IndexOf(order, userFolder)
               select $"{userFolder}/{NameOf(user)} uses {usedFolder}/{NameOf(used)}, which is listed later.",
        ];
    }

    // The compiled name of a generic type ends in a backtick and the number of its type parameters.
    private static string NameOf(TypeDefinition type) => type.Name.Split('`')[0];
}
