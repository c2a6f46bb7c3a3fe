using System.Text.RegularExpressions;

namespace Ens.Cli;

/// <summary>Chooses which of a student's files is their program. It never runs one, so the score plays no part.</summary>
internal sealed partial class ProgramChoice(MachineDefinition machine, Func<Entry, bool> isWanted, UnpackLimit limit)
{
    private const int MostReasons = 3;

    private readonly List<(Entry File, string Reason)> _refused = [];

    /// <summary>The kinds of program, the preferred one first.</summary>
    private enum Kind
    {
        Source,
        TextThatAssembles,
        OnlineText,
        Image,

        /// <summary>Such as <c>prog.ens.txt</c> with a mistake in it: the row then shows the mistake.</summary>
        TextNamedAsSource,
    }

    /// <summary>The program, with the other files that were as good a choice; null when there is none.</summary>
    public (Entry File, ProgramFile Program, Entry[] Others)? Choose(IEnumerable<Entry> entries)
    {
        var found = entries.SelectMany(entry => FoundFile.Under(entry, opens: inner => inner.HoldsFiles, limit));
        List<Entry> files =
        [
            .. found.Where(IsCandidate).Select(file => file.Entry)
                .OrderBy(file => CopyMark().Count(file.Path))
                .ThenBy(file => file.Path.Count(c => c is '/' or '\\'))
                .ThenByDescending(IsNamedAsSource),
        ];

        // Other files are read only when no source file is usable, which spares unpacking every report.
        foreach (var group in files.GroupBy(file => Has(file, machine.SourceExtension)).OrderByDescending(group => group.Key))
        {
            var programs = group.Select(Open).OfType<Opened>();
            if (programs.GroupBy(program => program.Kind).MinBy(kind => kind.Key)?.ToArray() is [var first, .. var others])
            {
                return (first.File, first.Program, [.. others.Select(other => other.File)]);
            }
        }

        return null;
    }

    /// <summary>Why <see cref="Choose"/> found no program.</summary>
    public string Reasons()
    {
        var reasons = _refused.Take(MostReasons).Select(refused => $"{MoodleName.OwnNameOf(refused.File)}: {refused.Reason}");
        return _refused.Count == 0
            ? GradeText.NothingHandedIn
            : string.Join(' ', [GradeText.NoProgram, .. reasons, _refused.Count > MostReasons ? "…" : ""]).TrimEnd();
    }

    private static bool Has(Entry file, string extension) => file.Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static bool IsNamedAsSource(Entry file) => MachineCatalogue.All.Any(
        any => $"{MoodleName.OwnNameOf(file)}.".Contains($"{any.SourceExtension}.", StringComparison.OrdinalIgnoreCase));

    // What editors leave behind: prog.ens~, prog.ens.~1~, #prog.ens#, ~$prog.ens, prog.bak, prog.ens.bak.txt.
    [GeneratedRegex(@"~(\.txt)?$|^#.*#$|^~|.\.(bak|backup|bkp|old|orig|save|swp|tmp)[0-9]*(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Backup();

    // What people call an earlier version. It is taken only when there is nothing else of its kind.
    [GeneratedRegex(@"(?<!\p{L})(copy|copia|cópia|old|backup|bak|viej[oa]|antig[ou][oa]?)(?!\p{L})|\([0-9]+\)", RegexOptions.IgnoreCase)]
    private static partial Regex CopyMark();

    private bool IsCandidate(FoundFile found)
    {
        var name = MoodleName.OwnNameOf(found.Entry);
        if (found.Failure is null && Entry.IsClutter(name))
        {
            return false;
        }

        var reason = found.Failure
            ?? (Backup().IsMatch(name) ? GradeText.Backup : null)
            ?? (isWanted(found.Entry) ? null : GradeText.NotWanted);
        if (reason is not null)
        {
            _refused.Add((found.Entry, reason));
        }

        return reason is null;
    }

    private Opened? Open(Entry file)
    {
        try
        {
            var bytes = file.Read(limit);
            return bytes is [] ? throw new BadInputException(new("file.empty"))
                : machine.ReadableImages.Any(format => Has(file, format.Extension))
                    ? new(file, Kind.Image, ProgramFile.Open(bytes, file.Name, machine, SourceLimits.Default))
                    : OpenText(file, SourceReader.Decode(bytes, SourceLimits.Default));
        }
        catch (Exception unusable) when (unusable is UsageException or BadInputException)
        {
            _refused.Add((file, unusable.Message));
            return null;
        }
    }

    private Opened OpenText(Entry file, string text)
    {
        var isOnline = MoodleName.OwnNameOf(file) == OnlineText.FileName;
        var source = isOnline ? OnlineText.Source(text) : text;
        if (string.IsNullOrWhiteSpace(source))
        {
            throw new BadInputException(new("file.empty"));
        }

        var kind = Has(file, machine.SourceExtension) ? Kind.Source : WhyNotAProgram(source) switch
        {
            null => isOnline ? Kind.OnlineText : Kind.TextThatAssembles,
            _ when IsNamedAsSource(file) => Kind.TextNamedAsSource,
            var reason => throw new UsageException(reason),
        };
        return new(file, kind, new(machine, source, Image: null));
    }

    /// <summary>A note can assemble too, as comments or a label, so a program must also have an instruction.</summary>
    private string? WhyNotAProgram(string text) => machine.Assemble(text) switch
    {
        { Program: { } program } => program.Statements.Any(statement => statement.IsCode) ? null : GradeText.NoInstructions,
        var failed => GradeText.DoesNotAssemble.With(failed.Diagnostics.First(d => d.Severity == Severity.Error).Line),
    };

    private sealed record Opened(Entry File, Kind Kind, ProgramFile Program);
}
