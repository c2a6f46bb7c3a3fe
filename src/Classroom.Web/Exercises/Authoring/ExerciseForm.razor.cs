using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>Writes one exercise. Its texts are too long for a circuit's messages, so every action first reads the form by stream.</summary>
public sealed partial class ExerciseForm(ExerciseDesk desk, Limits limits, IJSRuntime js)
{
    internal const string Module = "exercises/form.js";

    private readonly CancellationTokenSource _closed = new();
    private ExerciseDraft _draft = null!;
    private ElementReference _form;
    private Task _acting = Task.CompletedTask;
    private (string Text, string Tone) _status = ("", "");
    private bool _isRunning;
    private bool _isLeaving;
    private bool _hasNewMistakes;
    private bool _isSaved;
    private bool _showsPoints;

    // Changing this key recreates the text boxes. Blazor does not update a box whose rendered value is unchanged, even after typing.
    private int _fills;

    /// <summary>Null for a new one.</summary>
    [Parameter]
    public string? ExerciseId { get; set; }

    [Parameter, EditorRequired]
    public Exercise Exercise { get; set; } = null!;

    [Parameter, EditorRequired]
    public EventCallback OnClose { get; set; }

    /// <summary>The saved version that <see cref="Exercise"/> is. Without one, saving replaces whatever is saved.</summary>
    [Parameter]
    public string? Version { get; set; }

    /// <summary>The texts that the form had before the page was reloaded.</summary>
    [Parameter]
    public IReadOnlyDictionary<string, string>? Typed { get; set; }

    /// <summary>Asks for a new form on the version that is saved now.</summary>
    [Parameter]
    public EventCallback OnReopen { get; set; }

    private DraftStorage Storage => new(js, limits, Class.Id);

    // Once shown, the section stays open: it must not close under the cursor when its last field is emptied.
    private bool ShowsPoints => _showsPoints |= _draft.UsesPointsOrRules;

    private string? MachineHint =>
        _draft.Machine.Id == Board.Setup.Machine ? null : AuthoringText.OtherMachine.With(Board.Setup.Definition().Name);

    public override void Dispose()
    {
        _closed.Cancel();
        base.Dispose();
    }

    protected override void OnInitialized()
    {
        _draft = ExerciseDraft.Of(Exercise, Typed);
        _status = (Typed is null ? "" : AuthoringText.DraftRestored, "muted");
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            await Task.WhenAll(
                js.Call(Module, "begin", _form), Storage.Keep(_form, new(Exercise, ExerciseId, Version, Typed?.ToDictionary())));
        }
        else if (_hasNewMistakes)
        {
            _hasNewMistakes = false;
            await js.Call(Module, "showFirstMistake", _form);
        }
    }

    private static IEnumerable<(string, string)>? ChoicesOf(SettingInfo setting) => setting.Choices.Count == 0
        ? null
        : setting.Choices.Select(choice => (choice, SettingInfo.ChoiceLabel(choice).ToString())).Prepend(("", AuthoringText.Default));

    /// <summary>Actions run one at a time, in order, so that a quick second click is not lost and does not overlap the first.</summary>
    private Task Act(Func<Task> action) => _acting = ActAfter(_acting, action);

    private async Task ActAfter(Task earlier, Func<Task> action)
    {
        await earlier;
        _status = ("", "");
        var refusal = await Attempt.Refusal(async () =>
        {
            if (!_isSaved && !_closed.IsCancellationRequested && await Storage.Read(_form) is { } typed)
            {
                _draft.Take(typed);
                await action();
            }
        });
        _status = refusal is null ? _status : (refusal.ToString(), "bad");
    }

    private Task Change(Action change) => Act(() =>
    {
        change();
        return Task.CompletedTask;
    });

    /// <summary>The exercise in the form; null when it has mistakes, which are then shown at their fields.</summary>
    private async Task<Exercise?> Validated(bool toFill = false)
    {
        var exercise = _draft.Build(toFill);
        foreach (var problem in await desk.Validate(Class.Actor, Class.Id, exercise))
        {
            if (!toFill || problem.Severity == Severity.Error)
            {
                _draft.Note(problem, exercise);
            }
        }

        if (_draft.Errors == 0)
        {
            return exercise;
        }

        _status = (AuthoringText.Mistakes.With(_draft.Errors), "bad");
        _hasNewMistakes = true;
        return null;
    }

    private async Task TrySolution(bool fill)
    {
        if (await Validated(fill) is { } exercise)
        {
            await RunSolution(exercise, fill);
        }
    }

    /// <summary>Shows each failure at its case. Null when the form closed meanwhile.</summary>
    private async Task<ExerciseResult?> RunSolution(Exercise exercise, bool fill)
    {
        _isRunning = true;
        _status = (AuthoringText.Running, "muted");
        StateHasChanged();
        try
        {
            var check = await desk.RunSolution(Class.Actor, Class.Id, exercise, _closed.Token);
            Report(check, fill);
            return check.Result;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
        finally
        {
            _isRunning = false;
        }
    }

    private void Report(ExerciseCheck check, bool fill)
    {
        var cases = check.Result.Cases;
        var failures = cases.Select(result => fill ? result.Problem : result.Reason()).Index()
            .Where(failure => failure.Item is not null).ToList();
        failures.ForEach(failure => _draft.Note("case", failure.Index, Severity.Warning, AuthoringText.SolutionFails.With(failure.Item)));
        if (fill)
        {
            _draft.TakeExpected(check.FillExpected());
            _fills++;
        }

        var summary = fill ? AuthoringText.Filled : AuthoringText.SolutionPasses;
        _status = (summary.With(cases.Count - failures.Count, cases.Count), failures.Count == 0 ? "good" : "warn");
    }

    private async Task Close()
    {
        await Storage.Forget();
        await OnClose.InvokeAsync();
    }

    private async Task Cancel()
    {
        // Leaving must work even while the solution is still running, or when the form is too large to read.
        var isUntouched = false;
        await (_isRunning ? Task.CompletedTask : Change(() => isUntouched = !_draft.IsChanged));
        _isLeaving = !isUntouched;
        await (isUntouched ? Close() : Task.CompletedTask);
    }
}
