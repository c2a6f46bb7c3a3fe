using System.Text.Json.Serialization;

namespace Classroom.Grains;

/// <summary>
/// Everything that can be asked of a session, from a page or the hub. Each feature declares its commands in a part of this record,
/// and <see cref="SessionHandlers"/> carries them out. A command's summary is its description in <c>docs/api.md</c>.
/// </summary>
[Alias("session-command")]
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
public abstract partial record SessionCommand
{
    internal static CommandDeclarations Declarations { get; } = new(typeof(SessionCommand));

    /// <summary>How the command with this name is described to others; <see cref="ShownAs.Nothing"/> for an unknown name.</summary>
    public static ShownAs HowShown(string name) =>
        Declarations.All.FirstOrDefault(declaration => declaration.Name == name)?.ShownAs ?? ShownAs.Nothing;

    public CommandAttribute Declaration() => Declarations.Of(this);

    // These five only group the commands that derive from them. No rule follows from a command's base type.
    public abstract record MachineCommand : SessionCommand;

    public abstract record Forward : MachineCommand;

    public abstract record Alteration : MachineCommand;

    public abstract record SourceCommand : SessionCommand;

    public abstract record RoomCommand : SessionCommand;
}
