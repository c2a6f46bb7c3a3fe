using System.Globalization;
using System.Text;

namespace Ens.Machine.Tests.Texts;

/// <summary>Keeps the tables in docs/machines true. With UPDATE_DOCS=1 it rewrites them instead of failing.</summary>
[Trait("Area", "Texts")]
public sealed class ManualTests
{
    private const string Opening = "<!-- instructions -->";
    private const string Closing = "<!-- /instructions -->";

    private static readonly Dictionary<string, Titles> _titles = new()
    {
        ["en"] = new("Instruction", "Directive", "Opcode", "Flags", "What it does"),
        ["es"] = new("Instrucción", "Directiva", "Código de operación", "Biestables", "Qué hace"),
        ["pt"] = new("Instrução", "Diretiva", "Código de operação", "Flags", "O que faz"),
    };

    public static TheoryData<string, string> Manuals =>
    [
        .. MachineCatalogue.All.SelectMany(machine => new[] { (machine.Id, "en"), (machine.Id, machine.CourseLanguage) }).Distinct(),
    ];

    internal static string PathOf(string id, string language) =>
        Repository.PathOf("docs", "machines", language == "en" ? "" : language, $"{id}.md");

    [Theory]
    [MemberData(nameof(Manuals))]
    public void ManualHasTheInstructionTableOfTheCode(string id, string language)
    {
        var machine = MachineCatalogue.Find(id)!;
        var path = PathOf(id, language);
        var manual = File.ReadAllText(path);
        var start = manual.IndexOf(Opening, StringComparison.Ordinal);
        var end = manual.IndexOf(Closing, StringComparison.Ordinal);
        Assert.True(start >= 0 && end > start, $"{path} needs the lines {Opening} and {Closing}.");

        var tables = Table(_titles[language].Instruction, machine.Instructions, language)
            + Table(_titles[language].Directive, machine.Syntax.Directives, language);
        var expected = $"{manual[..start]}{Opening}\n\n{tables}{manual[end..]}";
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, expected);
        }

        Assert.True(expected == File.ReadAllText(path), $"The table in {path} is out of date. Run this test with UPDATE_DOCS=1.");
    }

    private static string Table(string kind, IReadOnlyList<InstructionInfo> rows, string language)
    {
        if (rows.Count == 0)
        {
            return "";
        }

        var titles = _titles[language];
        (string Title, Func<InstructionInfo, string> Cell)[] columns =
        [
            (kind, row => string.Join("<br>", row.Forms.Select(Code))),
            (titles.Opcode, row => row.Encoding == "" ? "" : Code(row.Encoding)),
            (titles.Flags, row => row.Flags),
            (titles.Help, row => Prose(row.Help.Format(CultureInfo.GetCultureInfo(language)))),
        ];
        var used = columns.Where(column => rows.Any(row => column.Cell(row) != "")).ToList();
        var table = new StringBuilder(Row(used.Select(column => column.Title))).Append(Row(used.Select(_ => "---")));
        return table.AppendJoin("", rows.Select(row => Row(used.Select(column => column.Cell(row))))).Append('\n').ToString();
    }

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";

    private static string Code(string text) => $"`{text.Replace("|", "\\|", StringComparison.Ordinal)}`";

    private static string Prose(string text) =>
        string.Concat(text.Select(c => c switch { '\n' => " ", '|' or '*' or '<' or '\\' => $"\\{c}", _ => $"{c}" }));

    private sealed record Titles(string Instruction, string Directive, string Opcode, string Flags, string Help);
}
