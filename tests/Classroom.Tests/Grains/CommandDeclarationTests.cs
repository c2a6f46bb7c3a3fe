using System.Text.Json;
using Classroom.Grains;

namespace Classroom.Tests.Grains;

[Trait("Area", "Security")]
public sealed class CommandDeclarationTests
{
    [Fact]
    public void EverySessionCommandIsDeclared() => Assert.Equal(CommandsOf<SessionCommand>(), Declared(SessionCommand.Declarations));

    [Fact]
    public void EveryClassCommandIsDeclared() => Assert.Equal(CommandsOf<ClassCommand>(), Declared(ClassCommand.Declarations));

    [Fact]
    public void EverySessionCommandHasAHandler() => Assert.Equal(CommandsOf<SessionCommand>(), Names(SessionHandlers.Table.Handled));

    [Fact]
    public void EveryClassCommandHasAHandler() => Assert.Equal(CommandsOf<ClassCommand>(), Names(ClassHandlers.Table.Handled));

    [Fact]
    public void AClassCommandDeclaresNoRuleThatOnlySessionsApply() => Assert.All(ClassCommand.Declarations.All, command =>
    {
        Assert.Equal(CommandRules.None, command.Rules & ~(CommandRules.WhileArchived | CommandRules.NotInExam));
        Assert.Equal(ShownAs.Nothing, command.ShownAs);
    });

    [Fact]
    public void ADeclarationAlsoNamesTheCommandWithDefaultJsonOptions() =>
        Assert.Equal("""{"type":"seek","ToStep":3}""", JsonSerializer.Serialize<SessionCommand>(new SessionCommand.Seek(3)));

    private static string[] CommandsOf<T>() =>
        Names(typeof(T).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(T)) && !type.IsAbstract));

    private static string[] Declared(CommandDeclarations declarations) => Names(declarations.All.Select(command => command.DerivedType));

    private static string[] Names(IEnumerable<Type> types) => [.. types.Select(type => type.Name).Order(StringComparer.Ordinal)];
}
