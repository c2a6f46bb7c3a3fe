using Deque.AxeCore.Commons;

namespace Classroom.Tests.Harness;

public static class Accessibility
{
    private static readonly string _axe = new BundledAxeScriptProvider().GetScript();

    /// <summary>Runs axe on the page, or on the parts of it that a selector names.</summary>
    /// <param name="seriousOnly">Leaves out the findings that axe rates minor or moderate.</param>
    public static async Task AssertAccessibleAsync(this Person person, string part = "html", bool seriousOnly = false)
    {
        // RunAxe would load axe twice, once in a new page, and describe every element that passes. That takes seconds.
        if (!await person.Page.EvaluateAsync<bool>("() => 'axe' in window"))
        {
            await person.Page.EvaluateAsync(_axe);
        }

        var problems = await person.Page.EvaluateAsync<string[]>(
            """
            async ({ part, seriousOnly }) => (await axe.run(part, { resultTypes: ["violations"], selectors: false })).violations
              .filter(rule => !seriousOnly || ["serious", "critical"].includes(rule.impact))
              .flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html}`))
            """,
            new { part, seriousOnly });
        Assert.True(problems.Length == 0, string.Join('\n', problems));
    }
}
