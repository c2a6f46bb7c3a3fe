using System.IO.Enumeration;

namespace Ens.Cli;

/// <summary>Turns the paths of the command line into rows, on all cores.</summary>
/// <param name="exercise">What to check against.</param>
/// <param name="only">The pattern that the names of files in folders and zips must match.</param>
/// <param name="limit">The limit of the whole command.</param>
/// <param name="screen">Where to draw progress.</param>
internal sealed class Grader(Exercise exercise, string only, UnpackLimit limit, TextWriter screen)
{
    private readonly MachineDefinition _machine = MachineCatalogue.Find(exercise.Machine)!;

    /// <summary>A row for each file that is in or under <paramref name="named"/>.</summary>
    public Grade[] ByFile(IReadOnlyList<Entry> named)
    {
        // A zip that is not named is a student's own. It is opened later, under a limit of its own.
        var files = named.SelectMany(top => FoundFile.Under(top, opens: entry => entry.IsFolder || (entry == top && entry.IsZip), limit))
            .Where(file => file.Entry.IsZip || named.Contains(file.Entry) || IsWanted(file))
            .DistinctBy(file => file.Entry is DiskEntry { Path: not "" } ? Path.GetFullPath(file.Entry.Path) : (object)file.Entry);
        return InParallel([.. files], (file, own) => file is { Entry.IsZip: true, Failure: null }
            ? [.. FoundFile.Under(file.Entry, opens: entry => entry.HoldsFiles, own).Where(IsWanted).Select(inner => GradeFile(inner, own))]
            : [GradeFile(file, own)]);
    }

    public Grade[] ByStudent(List<Student> students) => InParallel(students, (student, own) =>
    {
        var choice = new ProgramChoice(_machine, IsWanted, own);
        var grade = choice.Choose(student.Entries) is var (file, program, others)
            ? Grade.Of(file.Path, program, exercise) with { OwnName = MoodleName.OwnNameOf(file), Others = others }
            : new(student.Path, Result: null, choice.Reasons());
        return [grade with { Student = student }];
    });

    private bool IsWanted(FoundFile file) => file.Failure is not null || IsWanted(file.Entry);

    private bool IsWanted(Entry file) =>
        FileSystemName.MatchesSimpleExpression(only, file.Name) || FileSystemName.MatchesSimpleExpression(only, MoodleName.OwnNameOf(file));

    private Grade GradeFile(FoundFile found, UnpackLimit own)
    {
        var (file, failure) = found;
        try
        {
            return failure is null
                ? Grade.Of(file.Path, ProgramFile.Open(file.Read(own), file.Name, _machine, SourceLimits.Default), exercise)
                : new(file.Path, Result: null, failure);
        }
        catch (Exception unusable) when (unusable is UsageException or BadInputException)
        {
            return new(file.Path, Result: null, unusable.Message);
        }
    }

    private Grade[] InParallel<T>(List<T> submissions, Func<T, UnpackLimit, Grade[]> grade)
    {
        if (submissions is [])
        {
            return [];
        }

        var rows = new Grade[submissions.Count][];
        using var progress = new ProgressBar(screen, submissions.Count);
        Parallel.For(0, submissions.Count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, index =>
        {
            using var own = limit.ForSubmission();
            rows[index] = grade(submissions[index], own);
            progress.Tick();
        });
        return [.. rows.SelectMany(row => row)];
    }
}
