using System.Text.Json.Serialization;

namespace Classroom.Grains;

/// <summary>
/// The declaration of one command: its name on the hub and the rules for sending it. Pages, grains and <c>docs/api.md</c> all read
/// these. It is a <see cref="JsonDerivedTypeAttribute"/>, so a command that is not declared cannot be written or read as JSON.
/// </summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public abstract class CommandAttribute(Type command, string name, Role leastRole, CommandRules rules, ShownAs shownAs)
    : JsonDerivedTypeAttribute(command, name)
{
    public string Name { get; } = name;

    public Role LeastRole => leastRole;

    public CommandRules Rules => rules;

    public ShownAs ShownAs => shownAs;

    public bool Has(CommandRules rule) => (rules & rule) == rule;
}

/// <inheritdoc/>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
internal sealed class CommandAttribute<TCommand>(
    string name, Role leastRole, CommandRules rules = CommandRules.None, ShownAs shownAs = ShownAs.Nothing)
    : CommandAttribute(typeof(TCommand), name, leastRole, rules, shownAs);
