using System.Globalization;

namespace Ens.Cli;

/// <summary>Sorts the folders and zips named on the command line into students. One that cannot be read ends the command.</summary>
internal sealed class Download
{
    private readonly MachineDefinition _machine;
    private readonly UnpackLimit _limit;
    private readonly List<Student> _found = [];

    public Download(IReadOnlyList<Entry> named, MachineDefinition machine, UnpackLimit limit)
    {
        _machine = machine;
        _limit = limit;
        foreach (var entry in named)
        {
            if (!Path.Exists(entry.Path))
            {
                throw new UsageException(ShellText.NoSuchFile, entry.Path);
            }

            // With several paths, a shell has probably expanded download/*, and then each is one student's.
            if (entry.HoldsFiles && !IsMoodles(entry) && (named.Count == 1 || HoldsStudents(entry)))
            {
                TakeAll(entry.List(limit));
            }
            else
            {
                Take(entry);
            }
        }
    }

    /// <summary>Files that lie beside the students' and belong to none of them.</summary>
    public List<Entry> Strays { get; } = [];

    /// <summary>Each student once, by name.</summary>
    public List<Student> Students() =>
    [
        .. _found.GroupBy(student => (student.Name, student.MoodleId ?? student.Path))
            .Select(parts => parts.First() with { Entries = [.. parts.SelectMany(part => part.Entries)] })
            .OrderBy(student => student.Name, StringComparer.Create(CultureInfo.InvariantCulture, ignoreCase: true)),
    ];

    private static bool IsMoodles(Entry entry) => MoodleName.Parse(entry.Name) is not null;

    private void TakeAll(List<Entry> entries)
    {
        if (entries.FindAll(entry => entry.HoldsFiles) is [var only] && !entries.Exists(IsMoodles) && HoldsStudents(only))
        {
            Strays.AddRange(entries.Except([only]));
            TakeAll(Inside(only));
            return;
        }

        // Where nobody has a folder, each file is named after its student.
        var filesAreStudents = !entries.Exists(entry => entry.IsFolder || IsMoodles(entry));
        foreach (var entry in entries)
        {
            if (HoldsMoodleNames(entry))
            {
                TakeAll(Inside(entry));
            }
            else if (IsMoodles(entry) || entry.HoldsFiles || filesAreStudents)
            {
                Take(entry);
            }
            else
            {
                Strays.Add(entry);
            }
        }
    }

    private void Take(Entry entry)
    {
        var folder = Path.TrimEndingDirectorySeparator(entry.Path);
        folder = folder[..^Path.GetFileName(folder).Length];
        if (MoodleName.Parse(entry.Name) is { } moodle)
        {
            _found.Add(new(moodle.Student, moodle.Id, folder + entry.Name[..^moodle.OwnName.Length], [entry]));
            return;
        }

        // Ana.ens, Ana.ens.txt and Ana.ens~ are all Ana's, and a name such as ana.ruiz keeps its dot.
        var source = entry.Name.IndexOf(_machine.SourceExtension + ".", StringComparison.OrdinalIgnoreCase);
        var name = entry.IsFolder ? entry.Name : source > 0 ? entry.Name[..source] : Path.GetFileNameWithoutExtension(entry.Name);
        _found.Add(new(name, MoodleId: null, folder + name, [entry]));
    }

    private bool HoldsMoodleNames(Entry entry) => !IsMoodles(entry) && Inside(entry).Exists(IsMoodles);

    /// <summary>Tells a folder or zip that wraps the students' folders from the folder of one student.</summary>
    private bool HoldsStudents(Entry entry)
    {
        var inside = Inside(entry);
        var hasSource = inside.Exists(file => file.Name.EndsWith(_machine.SourceExtension, StringComparison.OrdinalIgnoreCase));
        return inside.Exists(IsMoodles) || inside.FindAll(child => child.HoldsFiles) switch
        {
            [] => false,
            [var only] => !hasSource && HoldsStudents(only),
            [_, _] => !hasSource,
            _ => true,
        };
    }

    /// <summary>Nothing for a file or for what cannot be listed, whose student's row will give the cause.</summary>
    private List<Entry> Inside(Entry entry)
    {
        try
        {
            return entry.HoldsFiles ? entry.List(_limit) : [];
        }
        catch (UsageException)
        {
            return [];
        }
    }
}
