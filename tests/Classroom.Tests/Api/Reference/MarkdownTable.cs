namespace Classroom.Tests.Api.Reference;

internal static class MarkdownTable
{
    /// <param name="titles">The titles of the columns, separated by commas.</param>
    public static string Of(string titles, IEnumerable<string[]> rows)
    {
        var header = titles.Split(", ");
        return Row(header) + Row(header.Select(_ => "---")) + string.Concat(rows.Select(Row));
    }

    /// <summary>Replaces what is between the comments <c>NAME</c> and <c>/NAME</c>.</summary>
    public static string Replace(string page, string name, string content)
    {
        var opening = $"<!-- {name} -->";
        var start = page.IndexOf(opening, StringComparison.Ordinal);
        var end = page.IndexOf($"<!-- /{name} -->", StringComparison.Ordinal);
        Assert.True(start >= 0 && end > start, $"The page needs {opening} and its closing comment.");
        return $"{page[..start]}{opening}\n\n{content}\n{page[end..]}";
    }

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|")))} |\n";
}
