using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace Classroom.Web;

/// <summary>The open exercise beside the workbench: its statement, Check, and how each case went.</summary>
public sealed partial class ExercisePanel
{
    private bool _isListing;

    protected override object? Shows =>
        (View.Checks, View.Setup, View.Standing.Kind, Session.You.Role, Session.MayDrive, Session.MayManageFiles, IsEditedSince);

    [CascadingParameter]
    private LiveClass Class { get; set; } = null!;

    // The board and the session are two feeds, so for a moment they may refer to different exercises.
    private Submission? Last => View.Checks.Submissions is [.., var last] && last.ExerciseId == Class.Board.Exercise?.Id ? last : null;

    private ExerciseResult? Result =>
        Last is not null && View.Checks.Result?.Cases.Count == Class.Board.Exercise?.Cases.Count ? View.Checks.Result : null;

    private bool IsChecking => Last is { Score: null };

    private bool IsEditedSince => Last is not null && Last.Revision != View.Source.Revision;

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
