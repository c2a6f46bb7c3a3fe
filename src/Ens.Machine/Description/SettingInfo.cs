namespace Ens.Machine;

/// <summary>One setting of a machine: a choice among words, or a number.</summary>
/// <param name="Name">Its option without the dashes, such as <c>stack</c>.</param>
/// <param name="Default">Its value when none is given; empty when the program decides.</param>
public sealed record SettingInfo(string Name, string Default)
{
    /// <summary>The words it accepts; empty for a number.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>The largest number it accepts.</summary>
    public int Maximum { get; init; }

    /// <summary>What a number must be a multiple of.</summary>
    public int Multiple { get; init; } = 1;

    /// <summary>True when it supplies what a person would do at the devices. Pages do not show such a setting.</summary>
    public bool HeadlessOnly { get; init; }

    /// <summary>True when the assembler obeys it too, through <see cref="MachineDefinition.WithSettings"/>.</summary>
    internal bool ChangesAssembly { get; init; }

    /// <summary>Its name in the reader's language.</summary>
    public Message Label => new($"setting.{Name}");

    /// <summary>One of its <see cref="Choices"/> in the reader's language.</summary>
    public static Message ChoiceLabel(string choice) => new($"choice.{choice}");

    /// <summary>Why <paramref name="value"/> is not allowed, or null when it is.</summary>
    public Message? Check(string value)
    {
        if (value == Default)
        {
            return null;
        }

        if (Choices.Count > 0)
        {
            return Choices.Contains(value) ? null : new("setting-not-a-choice", Name, value, string.Join(", ", Choices));
        }

        return Numbers.Parse(value) switch
        {
            not { } or < 0 => new("setting-not-a-number", Name, value, Maximum),
            { } number when number > Maximum => new("setting-not-a-number", Name, value, Maximum),
            { } number when number % Multiple != 0 => new("setting-not-a-multiple", Name, value, Multiple),
            _ => null,
        };
    }
}
