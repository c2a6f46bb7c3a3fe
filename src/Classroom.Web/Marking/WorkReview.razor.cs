using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace Classroom.Web;

/// <summary>One student's work on one exercise: a submission's source, what it gave on every case, and the forms.</summary>
public sealed partial class WorkReview(MarkDesk marks, ExerciseDesk exercises, Sessions sessions)
{
    private (int Number, string Revision, string CasesVersion)? _loaded;
    private CancellationTokenSource _loading = new();
    private Task _checking = Task.CompletedTask;
    private CommentForm _commentForm = null!;
    private string? _source;
    private Exercise? _exercise;
    private ExerciseResult? _result;
    private Message? _refusal;
    private bool _isOpeningMachine;

    [Parameter, EditorRequired]
    public MarkedWork Work { get; set; } = null!;

    [Parameter]
    public bool FocusesMark { get; set; }

    /// <summary>Called after a command has changed the student's marks or comments.</summary>
    [Parameter]
    public EventCallback OnChanged { get; set; }

    /// <summary>Called when the marker has confirmed the mark.</summary>
    [Parameter]
    public EventCallback OnMarked { get; set; }

    /// <summary>Called with the session id of the private machine.</summary>
    [Parameter]
    public EventCallback<string> OnMachine { get; set; }

    /// <summary>The first case that failed, or else the first; null when there is none, or the source does not assemble.</summary>
    private int? CaseToDebug => _result is { Cases.Count: > 0, Size: not null } result
        ? Math.Max(result.Cases.ToList().FindIndex(one => !one.Passed), 0) + 1
        : null;

    public override void Dispose()
    {
        _loading.Cancel();
        _loading.Dispose();
        base.Dispose();
    }

    protected override void OnParametersSet() => LoadShown();

    private void LoadShown()
    {
        if (Work.Shown is { } shown && (shown.Number, shown.Revision, Work.Exercise.CasesVersion) is var wanted && wanted != _loaded)
        {
            _loaded = wanted;
            _loading.Cancel();
            _loading.Dispose();
            _loading = new();
            _source = null;
            _result = null;
            Observe(_checking = Load(shown, _loading.Token));
        }
    }

    // The source is shown first, because a program that loops takes a while to check.
    private async Task Load(Submission shown, CancellationToken cancel)
    {
        var (actor, sessionId) = (Class.Actor, Work.SessionId);
        try
        {
            _refusal = await Attempt.Refusal(async () =>
            {
                _source = (await exercises.ReadSubmission(actor, sessionId, shown.ExerciseId, shown.Number).WaitAsync(cancel)).Text;
                StateHasChanged();
                _exercise = await exercises.Read(actor, Class.Id, shown.ExerciseId).WaitAsync(cancel);
                _result = await marks.Check(actor, sessionId, shown.ExerciseId, shown.Number, cancel).WaitAsync(cancel);
            });
            StateHasChanged();
        }
        catch (OperationCanceledException)
        {
            // The marker has moved to another submission.
        }
    }

    private string Describe(Submission submission)
    {
        string?[] parts =
        [
            MarkText.SubmissionNumber.With(submission.Number),
            submission.Score is { Total: > 0 } score ? $"{score.Passed}/{score.Total}" : null,
            Work.Sheet.IsLateAt(submission.At) ? SheetText.Late : null,
            submission.IsCollected ? SheetText.Collected : null,
            submission.Number == Work.Mark.Submission ? MarkText.Counts : null,
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    private bool IsInSource(Comment comment) =>
        comment.On is { Line: <= CommentedSource.MostLines } on && on.Revision == Work.Shown?.Revision;

    private void Choose(ChangeEventArgs change)
    {
        Work.Draft.Submission = int.TryParse(change.Value as string, CultureInfo.InvariantCulture, out var number) ? number : null;
        Work.Draft.Line = null;
        LoadShown();
    }

    private Task CommentOn(int line)
    {
        if (Work.Draft.CommentId is not null)
        {
            Work.Draft.ClearComment();
        }

        Work.Draft.Line = line;
        return _commentForm.Focus();
    }

    private Task Edit(Comment comment)
    {
        Work.Draft.ClearComment();
        Work.Draft.CommentId = comment.Id;
        Work.Draft.Comment = comment.Text;
        return _commentForm.Focus();
    }

    // The second click of a double click would land on the next comment.
    private async Task Delete(Comment comment, MouseEventArgs click)
    {
        if (click.Detail <= 1)
        {
            _refusal = await Send(new SessionCommand.DeleteComment(Work.Sheet.Id, Work.Exercise.Id, comment.Id));
        }
    }

    private async Task<Message?> Send(SessionCommand command)
    {
        var result = await sessions.Send(Class.Actor, Work.SessionId, command);
        Class.Show(result.Saved ? null : ClassText.NotSavedYet);
        await OnChanged.InvokeAsync();
        return result.Refusal;
    }

    private async Task DebugFirstFailure()
    {
        // Which case fails is not known until the check ends, and the marker may have moved on by then.
        var loading = _loading.Token;
        await _checking;
        if (!loading.IsCancellationRequested)
        {
            await Debug(CaseToDebug);
        }
    }

    private async Task Debug(int? caseNumber)
    {
        if (_isOpeningMachine || Work.Shown is not { } shown)
        {
            return;
        }

        _isOpeningMachine = true;
        var result = await Class.Send(new ClassCommand.DebugSubmission(Work.SessionId, shown.ExerciseId, shown.Number, caseNumber));
        _isOpeningMachine = false;
        if (result.Value is { } machineId)
        {
            await OnMachine.InvokeAsync(machineId);
        }
    }
}
