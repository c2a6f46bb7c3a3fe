using System.Globalization;
using System.Text;

namespace Ens.Machine.Tests.Texts;

/// <summary>Keeps the tables in docs/machines true. With UPDATE_DOCS=1 it rewrites them instead of failing.</summary>
[Trait("Area", "Texts")]
public sealed class ManualTests
{
    private const string Opening = "<!-- instructions -->";
    private const string Closing = "<!-- /instructions -->";

    public static TheoryData<string> Machines => [.. MachineCatalogue.All.Select(machine => machine.Id)];

    [Theory]
    [MemberData(nameof(Machines))]
    public void ManualHasTheInstructionTableOfTheCode(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        var path = Repository.PathOf("docs", "machines", $"{id}.md");
        var manual = File.ReadAllText(path);
        var start = manual.IndexOf(Opening, StringComparison.Ordinal);
        var end = manual.IndexOf(Closing, StringComparison.Ordinal);
        Assert.True(start >= 0 && end > start, $"{path} needs the lines {Opening} and {Closing}.");

        var tables = Table("Instruction", machine.Instructions) + Table("Directive", machine.Syntax.Directives);
        var expected = $"{manual[..start]}{Opening}\n\n{tables}{manual[end..]}";
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, expected);
        }

        Assert.True(expected == File.ReadAllText(path), $"The table in {path} is out of date. Run this test with UPDATE_DOCS=1.");
    }

    private static string Table(string kind, IReadOnlyList<InstructionInfo> rows)
    {
        if (rows.Count == 0)
        {
            return "";
        }

        (string Title, Func<InstructionInfo, string> Cell)[] columns =
        [
            (kind, row => string.Join("<br>", row.Forms.Select(Code))),
            ("Opcode", row => row.Encoding == "" ? "" : Code(row.Encoding)),
            ("Flags", row => row.Flags),
            ("What it does", row => Prose(row.Help.Format(CultureInfo.InvariantCulture))),
        ];
        var used = columns.Where(column => rows.Any(row => column.Cell(row) != "")).ToList();
        var table = new StringBuilder(Row(used.Select(column => column.Title))).Append(Row(used.Select(_ => "---")));
        return table.AppendJoin("", rows.Select(row => Row(used.Select(column => column.Cell(row))))).Append('\n').ToString();
    }

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";

    private static string Code(string text) => $"`{text.Replace("|", "\\|", StringComparison.Ordinal)}`";

    private static string Prose(string text) =>
        string.Concat(text.Select(c => c switch { '\n' => " ", '|' or '*' or '<' or '\\' => $"\\{c}", _ => $"{c}" }));
}
