using System.Text.Json;
using System.Text.RegularExpressions;
using Classroom.Grains;

namespace Classroom.Tests.Api.Reference;

/// <summary>The tables of commands, from their declarations and the summaries of their records.</summary>
internal static partial class CommandTables
{
    // The rules that a client of the hub can observe. The page explains each word.
    private static readonly (CommandRules Rule, string Word)[] _words =
    [
        (CommandRules.NeedsPen, "needs pen"),
        (CommandRules.NeedsAssembly, "assembles"),
        (CommandRules.Durable, "saved"),
        (CommandRules.WhilePaused, "while paused"),
        (CommandRules.WhileArchived, "while archived"),
        (CommandRules.NotInExam, "not in exam"),
        (CommandRules.NotRateLimited, "unlimited"),
    ];

    public static string Of(CommandDeclarations declarations, JsonTypes types)
    {
        var family = declarations.All[0].DerivedType.DeclaringType!.Name;
        var sources = Directory.GetFiles(Repository.PathOf("src", "Classroom.Grains"), $"{family}.*.cs", SearchOption.AllDirectories);
        var rows = (
            from file in sources.OrderBy(Path.GetFileName, StringComparer.Ordinal)
            from record in SummaryOfRecord().Matches(File.ReadAllText(file))
            join command in declarations.All on record.Groups["name"].Value equals command.DerivedType.Name
            select Row(command, record.Groups["summary"].Value, types)).ToList();
        Assert.True(rows.Count == declarations.All.Count, $"Each {family} needs a summary, in a file named {family}.FEATURE.cs.");
        return MarkdownTable.Of("Type, Properties, Least role, Rules, Effect", rows);
    }

    private static string[] Row(CommandAttribute command, string summary, JsonTypes types) =>
    [
        $"`{command.Name}`",
        types.Properties(command.DerivedType, isRequest: true),
        JsonSerializer.Serialize(command.LeastRole, ContractJson.Options).Replace('"', '`'),
        string.Join(", ", _words.Where(word => command.Has(word.Rule)).Select(word => word.Word)),
        LineBreak().Replace(summary, " ").Replace("<c>", "`").Replace("</c>", "`").Trim(),
    ];

    [GeneratedRegex(@"<summary>(?<summary>(?:(?!</summary>)[\s\S])*)</summary>(?:\s*(?:///|\[).*)*\s*public sealed record (?<name>\w+)")]
    private static partial Regex SummaryOfRecord();

    [GeneratedRegex(@"\s*///\s*")]
    private static partial Regex LineBreak();
}
