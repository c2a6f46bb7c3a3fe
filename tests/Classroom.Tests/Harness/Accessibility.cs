using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace Classroom.Tests.Harness;

public static class Accessibility
{
    /// <summary>Runs axe on the page, or on the parts of it that a selector names.</summary>
    /// <param name="seriousOnly">Leaves out the findings that axe rates minor or moderate.</param>
    public static async Task AssertAccessibleAsync(this Person person, string part = "html", bool seriousOnly = false)
    {
        var problems = (await person.Page.RunAxe(new AxeRunContext { Include = [new(part)] })).Violations
            .Where(rule => !seriousOnly || rule.Impact is "serious" or "critical")
            .SelectMany(rule => rule.Nodes, (rule, node) => $"{rule.Id}: {node.Html}")
            .ToList();
        Assert.True(problems.Count == 0, string.Join('\n', problems));
    }
}
