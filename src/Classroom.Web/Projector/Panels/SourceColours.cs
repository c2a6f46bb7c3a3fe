using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Classroom.Web;

/// <summary>Cuts a line of source into pieces to colour, from what its machine says about its syntax.</summary>
internal static class SourceColours
{
    // Far more than fits on the screen.
    private const int LongestLine = 200;

    private static readonly string[] _kinds = ["string", "comment", "register", "keyword", "number"];
    private static readonly ConcurrentDictionary<MachineDefinition, Regex> _patterns = new();

    /// <summary>The pieces in order; plain ones have no kind.</summary>
    public static IEnumerable<(string Text, string? Kind)> Split(string line, MachineDefinition machine)
    {
        line = line.Length > LongestLine ? string.Concat(line.EnumerateRunes().Take(LongestLine)) : line;
        var done = 0;
        foreach (Match match in _patterns.GetOrAdd(machine, PatternOf).Matches(line))
        {
            // Comments are lined up far to the right, where the screen has no room for them.
            var plain = line[done..match.Index];
            yield return (done > 0 && match.Groups["comment"].Success ? plain.TrimEnd() + " " : plain, null);
            yield return (match.Value, Array.Find(_kinds, kind => match.Groups[kind].Success));
            done = match.Index + match.Length;
        }

        yield return (line[done..], null);
    }

    private static Regex PatternOf(MachineDefinition machine)
    {
        var syntax = machine.Syntax;
        var keywords = machine.Instructions.Concat(syntax.Directives).Select(instruction => instruction.Mnemonic);
        var words = $"(?<register>{AnyOf(syntax.RegisterNames)})|(?<keyword>{AnyOf(keywords)})|(?<number>{syntax.NumberPattern})";
        return new(
            $@"(?<string>{syntax.StringPattern ?? "(?!)"})|(?<comment>(?:{AnyOf(syntax.CommentMarkers)}).*)|(?<!\w)(?:{words})(?!\w)",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    private static string AnyOf(IEnumerable<string> words) => string.Join('|', words.Select(Regex.Escape).DefaultIfEmpty("(?!)"));
}
