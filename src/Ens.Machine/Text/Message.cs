using System.Globalization;
using System.Text.Json.Serialization;

namespace Ens.Machine;

/// <summary>Something to tell a person, as a code and its arguments. It becomes text at the edge, in the reader's language.</summary>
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

    /// <summary>Makes the resources of another assembly available as texts, each named by its code.</summary>
    public static void AddTexts(System.Reflection.Assembly assembly) => MessageTexts.Machine.Add(assembly);

    /// <summary>The text in the language of <paramref name="culture"/>.</summary>
    public string Format(CultureInfo culture) => MessageTexts.Machine.Format(this, culture);

    /// <summary>The text in the current interface language.</summary>
    public override string ToString() => Format(CultureInfo.CurrentUICulture);

    /// <inheritdoc/>
    public bool Equals(Message? other) => other is not null && Code == other.Code && Arguments.SequenceEqual(other.Arguments);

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
