using System.Text.Json.Serialization;

namespace Classroom.Grains;

/// <summary>
/// Everything that can be asked of a classroom, from a page or the hub. Each feature declares its commands in a part of this record,
/// and has their handlers beside them. A command's summary is its description in <c>docs/api.md</c>.
/// </summary>
[Alias("class-command")]
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
public abstract partial record ClassCommand
{
    internal static CommandDeclarations Declarations { get; } = new(typeof(ClassCommand));

    internal CommandAttribute Declaration() => Declarations.Of(this);

    // These two only group the commands that derive from them. No rule follows from a command's base type.
    public abstract record ForInstructor : ClassCommand;

    public abstract record ForEveryone : ClassCommand;
}
