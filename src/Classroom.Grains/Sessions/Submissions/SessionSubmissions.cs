using System.Globalization;
using Ens.Machine;

namespace Classroom.Grains;

/// <summary>
/// A session's submissions. One is stored first and checked afterwards, and it is due for checking whenever its score is
/// not for the exercise's present cases. That one rule covers a new submission, a restart and a corrected exercise.
/// </summary>
/// <param name="changed">Called when a check has ended.</param>
internal sealed class SessionSubmissions(
    string sessionId,
    Document<StoredSubmissions> document,
    SessionAccess access,
    SessionSheets sheets,
    WorkCollector collector,
    Action changed,
    GrainServices services) : IDisposable
{
    private Checking? _checking;
    private bool _isClosed;
    private (StoredSubmissions? Of, ExerciseEntry? For, IReadOnlyList<Sheet>? Sheets, int Exams) _shown;

    /// <summary>The current exercise's part. It keeps its instance until it changes.</summary>
    public ChecksView View
    {
        get
        {
            var inputs = (document.Value, sheets.Current, sheets.Assigned, access.RunningExams.Count);
            if (_shown != inputs)
            {
                _shown = inputs;
                field = ChecksOf(inputs.Current);
            }

            return field;
        }
    } = ChecksView.None;

    public StoredSubmissions Stored => document.Value;

    private IReadOnlyList<StoredSubmission> All => document.Value.All;

    /// <summary>Every submission, with any whose due time has just passed.</summary>
    public Submission[] List(Person reader)
    {
        CatchUp();
        return [.. ReadableBy(reader).Select(Shown)];
    }

    /// <summary>As the student may see them. A session's view has these for staff too, because they may be projecting it.</summary>
    public IEnumerable<Submission> Shown() => ForStudent().Select(Shown);

    public int CountChecked() => All
        .Where(stored => stored.CasesVersion is not null)
        .GroupBy(stored => stored.Submission.ExerciseId)
        .Sum(submissions => submissions.Max(stored => stored.Submission.Number));

    public ExerciseProgress? ProgressOnOpenExercise() => ChecksOf(sheets.OpenExercise).Progress();

    public SourceFile Source(Person reader, string exerciseId, int number) => ReadableBy(reader)
        .FirstOrDefault(stored => stored.Submission.ExerciseId == exerciseId && stored.Submission.Number == number) is { } found
            ? new(found.Submission.Program, found.Source)
            : throw new RefusedException(RefusedException.NotFound);

    /// <summary>Keeps a program as a submission to that exercise or the current one, starts to check it, and returns its number.</summary>
    public string Submit(string? exerciseId, SourceFile program)
    {
        var now = services.Now;
        var exercise = sheets.Demand(exerciseId);
        RefusedException.ThrowIf(access.Rules!.Kind == SessionKind.Copy, "check-on-copy");
        sheets.DemandAccepted(exercise, now);
        RefusedException.ThrowIf(string.IsNullOrWhiteSpace(program.Text), "nothing-to-check");
        RefusedException.ThrowIf(All.Any(stored => stored.Submission.ExerciseId == exercise.Id && IsAwaited(stored)), "check-under-way");
        collector.Collect(now);
        var number = document.Value.NextNumber(exercise.Id);
        var revision = SourceText.Of(program.Text).Revision;
        var submission = new Submission(exercise.Id, number, now, SourceFile.NameAsSource(program.Name), revision);
        document.Value = document.Value.With(new(submission, program.Text), services.Limits, sheets.Assigned);
        CatchUp();
        return number.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>An exercise that the student can reach, or the current one.</summary>
    public Task<VersionedExercise> FetchReachable(string? exerciseId) => Fetch(sheets.Demand(exerciseId).Id);

    public Task<VersionedExercise> Fetch(string exerciseId) =>
        services.Ask(sessionId, () => access.Classroom!.ExerciseToCheck(exerciseId));

    /// <summary>A visible case of the current exercise. Cases count from 1.</summary>
    public async Task<StoredCase> FetchCase(int number)
    {
        sheets.Demand(exerciseId: null).DemandMachine(access.Rules!.Setup);
        var (_, exercise) = await FetchReachable(exerciseId: null);
        return number > 0 && exercise.Cases.ElementAtOrDefault(number - 1) is { Hidden: false } @case
            ? new(exercise.Machine, exercise.Settings, exercise.Seed, @case)
            : throw new RefusedException("no-such-case", number);
    }

    /// <summary>Collects what is due, forgets deleted exercises, gives up a check of old cases, and starts the next check.</summary>
    public void CatchUp()
    {
        collector.Collect(services.Now);
        if (access.Rules is not null && All.Any(stored => Entry(stored.Submission.ExerciseId) is null))
        {
            document.Value = document.Value.OnlyTo(id => Entry(id) is not null);
        }

        if (_checking is not null && !IsCurrent(_checking.Against))
        {
            _checking.Stop.Cancel();
        }
        else if (_checking is null && !_isClosed && All.LastOrDefault(IsDue) is { } newest)
        {
            _checking = new(Entry(newest.Submission.ExerciseId)!, new());
            Mark(newest, _checking.Against, _checking.Stop.Token).Ignore();
        }
    }

    public void Dispose()
    {
        _isClosed = true;
        _checking?.Stop.Cancel();
    }

    /// <summary>True while a student who pressed Check is waiting for its first result.</summary>
    private static bool IsAwaited(StoredSubmission stored) => stored is { CasesVersion: null, Submission.IsCollected: false };

    private ExerciseEntry? Entry(string id) => sheets.Entry(id);

    private IEnumerable<StoredSubmission> ReadableBy(Person reader) => reader.Role >= Role.Assistant ? All : ForStudent();

    private IEnumerable<StoredSubmission> ForStudent() => All
        .Where(stored => !sheets.IsHiddenByExam(stored.Submission))
        .Select(stored => sheets.WithholdsHiddenCases(stored.Submission) ? stored.WithoutHiddenResults() : stored);

    private ChecksView ChecksOf(ExerciseEntry? exercise) =>
        ForStudent().Where(stored => stored.Submission.ExerciseId == exercise?.Id).ToList() is [.., var last] kept
            ? new(kept.Select(Shown).ToValueList(), IsDue(last) ? null : last.Result)
            : ChecksView.None;

    private bool IsCurrent(ExerciseEntry entry) => entry.CasesVersion == Entry(entry.Id)?.CasesVersion;

    private bool IsDue(StoredSubmission stored) =>
        Entry(stored.Submission.ExerciseId) is { } entry && entry.CasesVersion != stored.CasesVersion;

    private Submission Shown(StoredSubmission stored) => stored.Submission with
    {
        Score = IsDue(stored) ? null : stored.Submission.Score,
        IsLate = sheets.IsLate(stored.Submission),
    };

    /// <summary>Checks one submission and goes on to the next. If it has to give up, the session's timer tries again.</summary>
    private async Task Mark(StoredSubmission due, ExerciseEntry against, CancellationToken stop)
    {
        await Task.Yield();
        try
        {
            var (entry, exercise) = await Fetch(against.Id);
            if (entry.CasesVersion != against.CasesVersion)
            {
                return;
            }

            var result = await Check(exercise, due, stop);
            stop.ThrowIfCancellationRequested();
            document.Value = document.Value.Marked(due.Submission, entry.CasesVersion, result);
        }
        catch (Exception error) when (error is OperationCanceledException or RefusedException)
        {
            // The session has closed, the exercise has changed, or the classroom cannot be reached just now.
            return;
        }
        finally
        {
            _checking?.Stop.Dispose();
            _checking = null;
        }

        changed();
        CatchUp();
    }

    private async Task<ExerciseResult> Check(Exercise exercise, StoredSubmission due, CancellationToken stop)
    {
        try
        {
            var limits = services.Limits.ForSource();
            var isAwaited = IsAwaited(due);
            return (await new ExerciseChecker(services).Run(() => new(exercise, due.Source, limits), isAwaited, stop)).Result;
        }
        catch (Exception error) when (error is not OperationCanceledException && !stop.IsCancellationRequested)
        {
            // A bug in a machine fails every case, so that the check ends. Its text is only logged: it might quote a hidden case.
            services.Log.MachineFailed(sessionId, error);
            var failed = new CaseResult(Name: "", Hidden: false, Passed: false) { Problem = new("check-failed") };
            return new([], [.. exercise.Cases.Select(@case => failed with { Name = @case.Name, Hidden = @case.Hidden })]);
        }
    }

    private sealed record Checking(ExerciseEntry Against, CancellationTokenSource Stop);
}
