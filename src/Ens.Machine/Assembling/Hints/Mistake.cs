using System.Text.RegularExpressions;

namespace Ens.Machine;

/// <summary>One error with its source line, split the way that the hint rules need. Positions count from 0.</summary>
internal sealed partial class Mistake
{
    public Mistake(Diagnostic error, string line, FailedAssembly assembly)
    {
        (Error, Line, Assembly) = (error, line, assembly);
        var masked = Quoted().Replace(line, text => new string('"', text.Length));
        var comments = assembly.CommentMarkers.Select(marker => masked.IndexOf(marker, StringComparison.Ordinal));
        Bare = masked[..comments.Where(start => start >= 0).DefaultIfEmpty(masked.Length).Min()].TrimEnd();
        var parts = Statement().Match(Bare).Groups;
        (Word, Operands) = (parts["word"], parts["operands"]);
    }

    public Diagnostic Error { get; }

    public string Line { get; }

    public FailedAssembly Assembly { get; }

    /// <summary>The line without its comment, and with quotes in place of every quoted character. Positions are the same.</summary>
    public string Bare { get; }

    /// <summary>The first word after the labels; empty when something else comes first.</summary>
    public Group Word { get; }

    /// <summary>The rest of <see cref="Bare"/> after <see cref="Word"/>.</summary>
    public Group Operands { get; }

    public string Code => Error.Message.Code;

    public int Start => Error.Column - 1;

    /// <summary>Whether the error is that <see cref="Word"/> is neither an instruction nor a directive.</summary>
    public bool IsUnknownWord => Word.Success && Start == Word.Index && !Assembly.IsKeyword(Word.Value) && Operands.Value is not [':', ..];

    public static QuickFix Replace(Capture part, string text) => new(part.Index + 1, part.Length, text);

    /// <summary>Whether the underlined text overlaps <paramref name="part"/> or is directly beside it.</summary>
    public bool Touches(Capture part) => part.Index <= Start + Error.Length && Start <= part.Index + part.Length;

    /// <summary>The first match in <see cref="Bare"/> that the error touches.</summary>
    public Match? Find(Regex pattern) => pattern.Matches(Bare).FirstOrDefault(Touches);

    /// <summary>A part of <see cref="Bare"/> as it was written.</summary>
    public string TextOf(Capture part) => Line.Substring(part.Index, part.Length);

    public bool IsCorrectedBy(QuickFix fix) => Assembly.Accepts(fix.ApplyTo(Line));

    [GeneratedRegex("""
        "(?:[^"\\]|\\.)*"|[“”„][^“”„]*[“”„]|'''|['‘’´][^'‘’´]*['‘’´]
        """)]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^\s*(?>(?:\w+\s*:\s*)*)(?<word>\.?\w+)\s*(?<operands>.*)$")]
    private static partial Regex Statement();
}
