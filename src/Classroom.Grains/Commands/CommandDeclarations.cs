using System.Collections.Frozen;
using System.Reflection;

namespace Classroom.Grains;

/// <summary>The declarations of one family of commands, read once from the attributes of its base type.</summary>
internal sealed class CommandDeclarations(Type family)
{
    private readonly FrozenDictionary<Type, CommandAttribute> _byType =
        family.GetCustomAttributes<CommandAttribute>().ToFrozenDictionary(declaration => declaration.DerivedType);

    public IReadOnlyList<CommandAttribute> All => _byType.Values;

    public CommandAttribute Of(object command) => _byType.GetValueOrDefault(command.GetType())
        ?? throw new InvalidOperationException($"{command.GetType().Name} has no [Command] row on {family.Name}.");
}
