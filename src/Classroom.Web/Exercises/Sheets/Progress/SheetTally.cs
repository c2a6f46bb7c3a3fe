namespace Classroom.Web;

/// <summary>How far the students for whom a sheet has opened have got with each of its exercises.</summary>
internal sealed class SheetTally(Sheet sheet, IEnumerable<Tile> students)
{
    // A tile that has not yet heard of a change to the sheet may list another number of exercises.
    private readonly SheetProgress[] _progress =
    [
        .. students.SelectMany(tile => tile.Summary.Sheets?.All ?? [])
            .Where(own => own.SheetId == sheet.Id && own.Stages.Count == sheet.ExerciseIds.Count),
    ];

    public Sheet Sheet => sheet;

    public int Students => _progress.Length;

    /// <summary>How many have one of its exercises open.</summary>
    public int Working => _progress.Count(own => own.CurrentNumber is not null);

    public int Count(int index, ExerciseStage stage) => _progress.Count(own => own.Stages[index] == stage);

    /// <summary>How many have checked the exercise and have not solved it.</summary>
    public int Stuck(int index) => Count(index, ExerciseStage.Failing) + Count(index, ExerciseStage.Partial);

    /// <summary>The index of the first exercise with the most students stuck; null when nobody is.</summary>
    public int? Hardest() =>
        Enumerable.Range(0, sheet.ExerciseIds.Count).Where(index => Stuck(index) > 0).Cast<int?>().MaxBy(index => Stuck(index!.Value));
}
