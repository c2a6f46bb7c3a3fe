namespace Ens.Machine.VonNeumann;

/// <summary>How the devices are wired. The hardware fixes no addresses, and each course chose its own.</summary>
internal static class DeviceSettings
{
    public static readonly SettingInfo Screen = new("screen", "") { Maximum = 0xFF80, Multiple = 128 };
    public static readonly SettingInfo Keyboard = new("keyboard", "") { Maximum = 0xFFFE, Multiple = 2 };
    public static readonly SettingInfo Lights = new("lights", "") { Maximum = 0xFFFE };
    public static readonly SettingInfo KeyboardVector = new("keyboard-vector", "1") { Maximum = 255 };
    public static readonly SettingInfo LightsVector = new("lights-vector", "3") { Maximum = 255 };
    public static readonly SettingInfo KeyboardInterrupts = new("keyboard-interrupts", "off") { Choices = ["on", "off"] };
    public static readonly SettingInfo Palette = new("palette", "standard") { Choices = ["standard", "desktop"] };
    public static readonly SettingInfo Keypad = new("keypad", "off") { Choices = ["on", "off"], HeadlessOnly = true };
    public static readonly SettingInfo Switches = new("switches", "0") { Maximum = 0xFFFF, HeadlessOnly = true };
    public static readonly SettingInfo Presses = new("presses", "0") { Maximum = int.MaxValue, HeadlessOnly = true };

    public static readonly SettingInfo[] All =
        [Screen, Keyboard, Lights, KeyboardVector, LightsVector, KeyboardInterrupts, Palette, Keypad, Switches, Presses];

    /// <summary>The device addresses that a program's constants give, by the name of the setting that overrides each.</summary>
    public static Dictionary<string, int> BasesNamedBy(IEnumerable<Symbol> symbols)
    {
        Dictionary<string, int> bases = [];
        foreach (var constant in symbols.Where(symbol => !symbol.IsAddress))
        {
            var setting = constant.Name.ToUpperInvariant() switch
            {
                "PANTALLA" => Screen,
                "TECLADO" or "TECLAT" => Keyboard,
                "LUCES" => Lights,
                _ => null,
            };
            if (setting is not null)
            {
                bases.TryAdd(setting.Name, (ushort)constant.Value);
            }
        }

        return bases;
    }
}
