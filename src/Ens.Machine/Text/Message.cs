using System.Globalization;
using System.Text.Json.Serialization;

namespace Ens.Machine;

/// <summary>A text for a person, as a code and its arguments. It becomes text only when it is shown, in the reader's language.</summary>
/// <param name="Code">The stable name of the text.</param>
/// <param name="Arguments">What fills its placeholders.</param>
[method: JsonConstructor]
public sealed record Message(string Code, IReadOnlyList<string> Arguments)
{
    /// <summary>Makes a message whose arguments are written the same in every culture.</summary>
    public Message(string code, params ReadOnlySpan<object> arguments)
        : this(code, Arguments: Invariant(arguments))
    {
    }

    /// <summary>A more exact text, which is shown instead of this code's own. The code stays the same for programs that test it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Message? Hint { get; init; }

    /// <summary>Makes the resources of another assembly available as texts, each named by its code.</summary>
    public static void AddTexts(System.Reflection.Assembly assembly) => MessageTexts.Machine.Add(assembly);

    /// <summary>The text in the language of <paramref name="culture"/>.</summary>
    public string Format(CultureInfo culture) => MessageTexts.Machine.Format(Hint ?? this, culture);

    /// <summary>The text in the current interface language.</summary>
    public override string ToString() => Format(CultureInfo.CurrentUICulture);

    /// <inheritdoc/>
    public bool Equals(Message? other) =>
        other is not null && Code == other.Code && Arguments.SequenceEqual(other.Arguments) && Hint == other.Hint;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Code, Arguments.Count);

    private static string[] Invariant(ReadOnlySpan<object> arguments)
    {
        var texts = new string[arguments.Length];
        for (var i = 0; i < texts.Length; i++)
        {
            texts[i] = Convert.ToString(arguments[i], CultureInfo.InvariantCulture) ?? "";
        }

        return texts;
    }
}
