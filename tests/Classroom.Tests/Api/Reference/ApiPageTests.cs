using Classroom.Grains;

namespace Classroom.Tests.Api.Reference;

/// <summary>Keeps the generated parts of docs/api.md true. With UPDATE_DOCS=1 it rewrites them instead of failing.</summary>
[Trait("Area", "Teaching")]
public sealed class ApiPageTests(ClassroomApp app)
{
    [Fact]
    public void TheGeneratedPartsOfTheApiPageAreThoseOfTheCode()
    {
        var types = new JsonTypes();
        var limits = new Limits();
        var path = Repository.PathOf("docs", "api.md");
        var page = File.ReadAllText(path);

        page = MarkdownTable.Replace(page, "routes", ApiTables.Routes(ApiRoute.All(app), types));
        page = MarkdownTable.Replace(page, "hub-methods", ApiTables.HubMethods(types));
        page = MarkdownTable.Replace(page, "hub-limit", ApiTables.HubLimit(limits));
        page = MarkdownTable.Replace(page, "session-commands", CommandTables.Of(SessionCommand.Declarations, types));
        page = MarkdownTable.Replace(page, "class-commands", CommandTables.Of(ClassCommand.Declarations, types));
        page = MarkdownTable.Replace(page, "types", types.Table());
        page = MarkdownTable.Replace(page, "refusals", RefusalCodes.Table());
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, page);
        }

        Assert.True(page == File.ReadAllText(path), "docs/api.md is out of date. Run this test with UPDATE_DOCS=1.");
    }

    [Fact]
    public void EveryCodeThatTheServerRefusesWithIsListed()
    {
        var used = RefusalCodes.UsedInSource().ToList();

        Assert.Contains("pen-held", used);
        Assert.Empty(used.Except(RefusalCodes.Listed().Select(refusal => refusal.Code)));
    }
}
