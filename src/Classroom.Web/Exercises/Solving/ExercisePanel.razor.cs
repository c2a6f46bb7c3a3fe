using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace Classroom.Web;

/// <summary>The current exercise beside the workbench: its statement, Check, and how each case went.</summary>
public sealed partial class ExercisePanel
{
    private bool _isListing;

    protected override object? Shows => (View.Checks, View.Sheets, View.Setup, View.Standing.Kind, Rights, IsEditedSince);

    private (Role, bool, bool) Rights => (Session.You.Role, Session.MayDrive, Session.MayManageFiles);

    [CascadingParameter]
    private LiveClass Class { get; set; } = null!;

    private ExerciseSheet? Exercise => View.Sheets.IsExerciseProgram ? View.Sheets.Exercise : Class.Board.Exercise;

    private bool IsOpenInClass => Exercise?.Id == Class.Board.Exercise?.Id;

    private bool IsClosed => !IsOpenInClass && View.Sheets.StateOfCurrent() == SheetState.Closed;

    // The board and the session are two feeds, so for a moment they may refer to different exercises.
    private Submission? Last => View.Checks.Submissions is [.., var last] && last.ExerciseId == Exercise?.Id ? last : null;

    private ExerciseResult? Result =>
        Last is not null && View.Checks.Result?.Cases.Count == Exercise?.Cases.Count ? View.Checks.Result : null;

    private bool IsChecking => Last is { Score: null };

    private bool IsEditedSince => Last is not null && Last.Revision != View.Source.Revision;

    private bool WithholdsCases => Last?.Score?.WithholdsCases() == true;

    private CaseResult? ResultOf(SheetCase item) => item.Visible is null && WithholdsCases ? null : Result?.Cases[item.Number - 1];

    /// <summary>The settings in which a check differs from an ordinary run here.</summary>
    private string OtherSettings(ExerciseSheet exercise) => string.Join(
        "; ",
        from setting in View.Definition.Settings
        let value = exercise.Settings.GetValueOrDefault(setting.Name, setting.Default)
        where !setting.HeadlessOnly && value != View.Setup.Settings.GetValueOrDefault(setting.Name, setting.Default)
        let shown = value.Length == 0 ? ClassText.Automatic
            : setting.Choices.Count > 0 ? SettingInfo.ChoiceLabel(value).ToString() : value
        select $"{setting.Label}: {shown}");

    private Task Check(MouseEventArgs click) =>
        IsChecking || click.Detail > 1 ? Task.CompletedTask : Session.Send(new SessionCommand.Check());
}
