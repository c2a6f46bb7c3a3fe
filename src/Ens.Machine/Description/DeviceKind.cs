namespace Ens.Machine;

/// <summary>A device with a panel of its own. Each kind fixes the layout of its state and the actions it takes.</summary>
public enum DeviceKind
{
    /// <summary>Two hexadecimal digits. State: the byte.</summary>
    HexDisplay,

    /// <summary>Eight toggles. State: their value, the ready bit. Takes <c>Set</c>, <c>Press</c> (Enter) and <c>Clear</c>.</summary>
    Switches,

    /// <summary>A line of sixteen characters. State: their codes, from the left.</summary>
    Banner,

    /// <summary>A telephone keypad. State: the ready bit. Takes <c>Key</c>.</summary>
    Keypad,

    /// <summary>A beeper. State: how many tones have sounded, then the last one's hertz and milliseconds.</summary>
    Tone,

    /// <summary>
    /// A colour text screen. State: power, palette (0 standard, 1 desktop), then 8 rows of 15 cells, each with its
    /// character in bits 7-0, ink in 10-8 and background in 13-11.
    /// </summary>
    Screen,

    /// <summary>A keyboard with a queue. State: how many keys wait. Takes <c>Key</c> and <c>KeypadKey</c>.</summary>
    Keyboard,

    /// <summary>Sixteen lamps and switches, and a button. State: lamps, switches. Takes <c>Set</c> and <c>Press</c>.</summary>
    Lights,

    /// <summary>
    /// A screen of 128 by 64 pixels. State: power, then the address of its pixels in memory. They are one RRRGGGBB byte each,
    /// row by row from the top left.
    /// </summary>
    PixelScreen,
}

/// <summary>Something a person does to a device.</summary>
public enum DeviceAction
{
    /// <summary>Moves the switches to the value.</summary>
    Set,

    /// <summary>Presses the device's button.</summary>
    Press,

    /// <summary>Clears the ready bit.</summary>
    Clear,

    /// <summary>Types the character whose code is the value.</summary>
    Key,

    /// <summary>Like <see cref="Key"/>, but a digit comes from the numeric keypad, whose scan codes differ.</summary>
    KeypadKey,
}
