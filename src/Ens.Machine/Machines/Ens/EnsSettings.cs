namespace Ens.Machine.EnsFamily;

/// <summary>The settings of both dialects.</summary>
internal static class EnsSettings
{
    public static SettingInfo Stack { get; } = new("stack", "down") { Choices = ["down", "up"] };

    public static SettingInfo StrictStack { get; } = new("strict-stack", "off") { Choices = ["off", "on"] };

    /// <summary>ENS2001's display base, which its WRINT follows.</summary>
    public static SettingInfo WrintBase { get; } = new("wrint-base", "decimal") { Choices = ["decimal", "hex"] };
}
