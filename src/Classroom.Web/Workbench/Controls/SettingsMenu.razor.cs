namespace Classroom.Web;

public sealed partial class SettingsMenu
{
    private Question? _question;

    protected override object? Shows => (View.Setup, IsLocked, Session.MayAlter);

    private static (string Theme, string Label)[] Themes =>
        [("system", ControlText.ThemeSystem), ("light", ControlText.ThemeLight), ("dark", ControlText.ThemeDark)];

    /// <summary>A machine's settings cannot change in the middle of a run.</summary>
    private bool IsLocked => !Session.MayAlter || View.Run.State == RunState.Running || View.IsUnderWay();

    private void AskFor(SettingInfo setting, string value) => Ask(new(
        setting.Label.ToString(),
        setting.Default.Length == 0 ? ControlText.SettingMayBeEmpty : ValueText.NotANumber,
        value,
        text => Send(new SessionCommand.SetSetting(setting.Name, text))));

    private void AskForStepLimit() => Ask(new(
        ControlText.StepLimit,
        ControlText.StepLimitHint,
        Notation.Plain(View.Setup.StepLimit),
        async text => Notation.Parse(text) is { } steps ? await Send(new SessionCommand.SetStepLimit(steps)) : ValueText.NotANumber));

    private void Ask(Question? question)
    {
        _question = question;
        StateHasChanged();
    }

    private async Task<string?> Send(SessionCommand command) => (await Session.SendQuietly(command)).Refusal?.ToString();

    private sealed record Question(string Title, string Hint, string Value, Func<string, Task<string?>> Apply);
}
