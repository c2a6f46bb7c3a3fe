using System.Collections.ObjectModel;

namespace Ens.Machine;

/// <summary>Everything besides the program and outside events that decides how a run goes.</summary>
internal sealed record CpuOptions
{
    /// <summary>Values by setting name, already checked; a missing one takes its default.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    public int Seed { get; init; }

    /// <summary>True when a person works the devices; false when console input stands in for them.</summary>
    public bool Live { get; init; }

    public string Choice(SettingInfo setting) => Settings.GetValueOrDefault(setting.Name, setting.Default);

    /// <summary>Null when the setting was not given and has no default.</summary>
    public int? Number(SettingInfo setting) => (int?)Numbers.Parse(Choice(setting));
}
