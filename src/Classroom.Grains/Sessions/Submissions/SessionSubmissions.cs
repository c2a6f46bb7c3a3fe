using System.Globalization;
using Ens.Machine;

namespace Classroom.Grains;

/// <summary>
/// A session's submissions. One is stored first and checked afterwards, and it is due for checking whenever its score is
/// not for the exercise's present cases. That one rule covers a new submission, a restart and a corrected exercise.
/// </summary>
/// <param name="changed">Called when a check has ended.</param>
internal sealed class SessionSubmissions(
    string sessionId, Document<StoredSubmissions> document, SessionAccess access, Action changed, GrainServices services) : IDisposable
{
    private Checking? _checking;
    private bool _isClosed;
    private (StoredSubmissions? Of, ExerciseEntry? For) _shown;

    /// <summary>The open exercise's part. It keeps its instance until it changes.</summary>
    public ChecksView View
    {
        get
        {
            if (_shown != (document.Value, Open))
            {
                _shown = (document.Value, Open);
                StoredSubmission[] kept = [.. All.Where(stored => stored.Submission.ExerciseId == Open?.Id)];
                field = kept is [.., var last] ? new([.. kept.Select(Shown)], IsDue(last) ? null : last.Result) : ChecksView.None;
            }

            return field;
        }
    } = ChecksView.None;

    private IReadOnlyList<StoredSubmission> All => document.Value.All;

    private ExerciseEntry? Open => Entry(access.Rules?.OpenExerciseId);

    public Submission[] List() => [.. All.Select(Shown)];

    public SourceFile Source(string exerciseId, int number) =>
        All.FirstOrDefault(stored => stored.Submission.ExerciseId == exerciseId && stored.Submission.Number == number) is { } found
            ? new(found.Submission.Program, found.Source)
            : throw new RefusedException(RefusedException.NotFound);

    /// <summary>Keeps the source as a submission to the open exercise, starts to check it, and returns its number.</summary>
    public string Submit(string program, SourceText source)
    {
        var open = DemandOpen();
        RefusedException.ThrowIf(access.Rules!.Kind == SessionKind.Copy, "check-on-copy");
        RefusedException.ThrowIf(string.IsNullOrWhiteSpace(source.Text), "nothing-to-check");
        RefusedException.ThrowIf(
            All.Any(stored => stored.Submission.ExerciseId == open.Id && stored.CasesVersion is null), "check-under-way");
        var number = View.Submissions is [.., var last] ? last.Number + 1 : 1;
        var submission = new Submission(open.Id, number, services.Now, SourceFile.NameAsSource(program), source.Revision);
        document.Value = document.Value.With(new(submission, source.Text), services.Limits);
        CatchUp();
        return number.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>The open exercise's starter code, under its title.</summary>
    public async Task<SourceFile> FetchStarter()
    {
        var (_, exercise) = await Fetch(DemandOpen().Id);
        return new(exercise.Title, exercise.Starter);
    }

    /// <summary>A visible case of the open exercise. Cases count from 1.</summary>
    public async Task<StoredCase> FetchCase(int number)
    {
        var (_, exercise) = await Fetch(DemandOpen().Id);
        return number > 0 && exercise.Cases.ElementAtOrDefault(number - 1) is { Hidden: false } @case
            ? new(exercise.Machine, exercise.Settings, exercise.Seed, @case)
            : throw new RefusedException("no-such-case", number);
    }

    /// <summary>Forgets submissions to deleted exercises, gives up a check of old cases, and starts the next that is due.</summary>
    public void CatchUp()
    {
        if (access.Rules is not null && All.Any(stored => Entry(stored.Submission.ExerciseId) is null))
        {
            document.Value = new() { All = [.. All.Where(stored => Entry(stored.Submission.ExerciseId) is not null)] };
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

    private ExerciseEntry? Entry(string? id) => id is null ? null : access.Rules?.Exercises.FirstOrDefault(entry => entry.Id == id);

    private ExerciseEntry DemandOpen() => Open ?? throw new RefusedException("exercise-closed");

    private bool IsCurrent(ExerciseEntry entry) => entry.CasesVersion == Entry(entry.Id)?.CasesVersion;

    private bool IsDue(StoredSubmission stored) =>
        Entry(stored.Submission.ExerciseId) is { } entry && entry.CasesVersion != stored.CasesVersion;

    private Submission Shown(StoredSubmission stored) => IsDue(stored) ? stored.Submission with { Score = null } : stored.Submission;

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

    private Task<VersionedExercise> Fetch(string exerciseId) =>
        services.Ask(sessionId, () => access.Classroom!.ExerciseToCheck(exerciseId));

    private async Task<ExerciseResult> Check(Exercise exercise, StoredSubmission due, CancellationToken stop)
    {
        try
        {
            var limits = services.Limits.ForSource();
            var isAwaited = due.CasesVersion is null;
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
