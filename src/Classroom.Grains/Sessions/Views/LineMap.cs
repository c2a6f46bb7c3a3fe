using Ens.Machine;

namespace Classroom.Grains;

/// <summary>Follows lines through edits, so that the current line and breakpoints stay right after an edit during a run.</summary>
/// <param name="Runs">The lines that survive, in order.</param>
public sealed record LineMap(IReadOnlyList<LineRun> Runs)
{
    private const int EveryLine = 10_000_000;
    private const int MostRuns = 200;

    internal static LineMap Unedited { get; } = new([new(1, 1, EveryLine)]);

    /// <summary>Whether every line still has the number that it had when it was assembled.</summary>
    internal bool KeepsNumbers => Runs is [var only] && only.From == only.To;

    /// <summary>Where a line of the assembled source is now; null when it was deleted.</summary>
    internal int? ToEdited(int line) =>
        Runs.Where(run => line >= run.From && line < run.From + run.Count).Select(run => (int?)(line - run.From + run.To)).FirstOrDefault();

    /// <summary>Which line of the assembled source this was; null when it is new.</summary>
    internal int? ToAssembled(int line) =>
        Runs.Where(run => line >= run.To && line < run.To + run.Count).Select(run => (int?)(line - run.To + run.From)).FirstOrDefault();

    /// <inheritdoc cref="SessionView.LineAt"/>
    internal int? LineAt(LoadedProgram program, int address) =>
        ProgramMap.Of(program.Image).LineAt(address) is { } line ? ToEdited(line) : null;

    /// <inheritdoc cref="SessionView.AddressOf"/>
    internal int? AddressOf(LoadedProgram program, int line) =>
        ToAssembled(line) is { } assembled ? ProgramMap.Of(program.Image).AddressOf(assembled) : null;

    /// <summary>This map carried through one more edit. Lines changed in place keep their identity.</summary>
    internal LineMap After(string before, string after)
    {
        var head = before.AsSpan(0, before.AsSpan().CommonPrefixLength(after)).LastIndexOf('\n') + 1;
        var tail = SourceText.CommonSuffixLength(before.AsSpan(head), after.AsSpan(head));
        var removed = before.AsSpan(head..^tail).Count('\n');
        var added = after.AsSpan(head..^tail).Count('\n');
        if (removed == added)
        {
            return this;
        }

        // The line in which the common tail begins moves with the tail only if all of it is in the tail.
        var tailStartsLine = StartsLine(before, before.Length - tail) && StartsLine(after, after.Length - tail);
        var firstGone = before.AsSpan(0, head).Count('\n') + 1 + Math.Min(removed, added) + (tailStartsLine ? 0 : 1);
        var firstMoved = firstGone + Math.Max(removed - added, 0);
        return new([.. Runs.SelectMany(run => Split(run, firstGone, firstMoved, added - removed)).Take(MostRuns)]);
    }

    private static bool StartsLine(string text, int position) => position == 0 || text[position - 1] == '\n';

    private static IEnumerable<LineRun> Split(LineRun run, int firstGone, int firstMoved, int shift)
    {
        if (run.To < firstGone)
        {
            yield return run with { Count = Math.Min(run.Count, firstGone - run.To) };
        }

        var skipped = Math.Max(firstMoved - run.To, 0);
        if (skipped < run.Count)
        {
            yield return new(run.From + skipped, run.To + skipped + shift, run.Count - skipped);
        }
    }
}

/// <summary><paramref name="Count"/> lines that began at <paramref name="From"/> and now begin at <paramref name="To"/>.</summary>
public sealed record LineRun(int From, int To, int Count);
