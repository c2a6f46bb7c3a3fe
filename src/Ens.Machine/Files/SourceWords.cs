using System.Collections.Concurrent;

namespace Ens.Machine;

/// <summary>The first statements of a source whose machine is not known yet, without the comments of any machine.</summary>
internal sealed class SourceWords
{
    private const int MostStatements = 300;

    // A known mnemonic and a register count 1. These count more, so that one foreign HALT does not outweigh a correct line.
    private const int AcceptedLine = 2, UniqueWord = 2, UsualExtension = 2;

    private static readonly ConcurrentDictionary<MachineDefinition, HashSet<string>> _keywords = [];

    private readonly List<Line> _lines = [];

    public SourceWords(string source)
    {
        foreach (var scanner in SourceLines.Of(source).TakeWhile(_ => _lines.Count < MostStatements))
        {
            var code = WithoutComment(scanner.Text);
            if (KeywordOf(new(code, scanner.Line)) is { Length: > 0 } keyword)
            {
                _lines.Add(new(scanner.Line, code, keyword));
            }
        }
    }

    /// <summary>Whether every line is blank or a comment, on one machine or another.</summary>
    public static bool HasOnlyComments(string source) =>
        SourceLines.Of(source).All(line => WithoutComment(line.Text).All(LineScanner.IsBlank));

    /// <summary>How many of the statements start with an instruction or a directive of <paramref name="machine"/>.</summary>
    public int KnownLines(MachineDefinition machine) => _lines.Count(line => Knows(machine, line.Keyword));

    /// <summary>The evidence that a source with errors is for <paramref name="machine"/>. Its unique words break a tie.</summary>
    public (int Weight, int UniqueWords) Weigh(MachineDefinition machine, List<Diagnostic> errors, string extension)
    {
        var others = MachineCatalogue.All.Where(other => other.Family != machine.Family).ToList();
        var errorColumns = errors.ToDictionary(error => error.Line, error => error.Column);
        var weight = extension.Equals(machine.SourceExtension, StringComparison.OrdinalIgnoreCase) ? UsualExtension : 0;
        var uniqueWords = 0;
        foreach (var (number, code, keyword) in _lines)
        {
            if (Knows(machine, keyword))
            {
                var hasErrorOutsideComment = errorColumns.TryGetValue(number, out var column) && column <= code.Length;
                weight += 1 + (hasErrorOutsideComment && !NeedsOnlyItsSection(machine, code) ? 0 : AcceptedLine);
                uniqueWords += others.Exists(other => Knows(other, keyword)) ? 0 : 1;
            }

            if (NamesRegister(machine, code))
            {
                weight++;
                uniqueWords += others.Exists(other => NamesRegister(other, code)) ? 0 : 1;
            }
        }

        return (weight + (uniqueWords * UniqueWord), uniqueWords);
    }

    private static bool NeedsOnlyItsSection(MachineDefinition machine, string code) =>
        machine.Conventions.AsProgram(code) is var program && program != code && machine.ErrorsIn(program).Count == 0;

    // Detection of a correct program must not build every machine's description, so the markers are not read from there.
    private static string WithoutComment(string line)
    {
        for (var i = 0; i < line.Length; i++)
        {
            var rest = line.AsSpan(i);
            if (rest is [';', ..] or ['/', '/' or '*', ..] || (rest[0] == '#' && !IsImmediate(line, i)))
            {
                return line[..i];
            }
        }

        return line;
    }

    private static bool IsImmediate(string line, int sign) =>
        line.AsSpan(sign) is [_, not (' ' or '\t' or '#'), ..] && line.AsSpan(0, sign).Trim('\uFEFF').Trim() is [.., not ':'];

    /// <summary>The first word after the labels. A first word that no assembler knows may be a label with no colon.</summary>
    private static string KeywordOf(LineScanner scanner)
    {
        var word = NextWord(scanner);
        while (scanner.Take(':'))
        {
            word = NextWord(scanner);
        }

        if (word.Length == 0 || MachineCatalogue.All.Any(machine => Knows(machine, word)) || ForeignMnemonics.Find(word) is not null)
        {
            return word;
        }

        return char.IsLetter(scanner.Peek()) ? NextWord(scanner) : word;
    }

    private static string NextWord(LineScanner scanner)
    {
        scanner.TakeWhile(c => LineScanner.IsBlank(c) || char.IsControl(c));
        var start = scanner.Position;
        scanner.Take('.');
        scanner.TakeWhile(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '$');
        var word = scanner.Since(start).ToString();
        scanner.SkipBlanks();
        return word;
    }

    private static bool Knows(MachineDefinition machine, string word) =>
        _keywords.GetOrAdd(machine, static machine => new(machine.Vocabulary, StringComparer.OrdinalIgnoreCase)).Contains(word);

    private static bool NamesRegister(MachineDefinition machine, string code) =>
        code.Split([' ', '\t', ',', '[', ']']).Any(word => machine.Syntax.RegisterNames.Contains(word, StringComparer.OrdinalIgnoreCase));

    private sealed record Line(int Number, string Code, string Keyword);
}
