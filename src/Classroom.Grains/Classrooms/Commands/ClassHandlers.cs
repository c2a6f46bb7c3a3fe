namespace Classroom.Grains;

/// <summary>Finds the handler of a class command. The grain has already applied the command's declared rules.</summary>
internal sealed class ClassHandlers
{
    private readonly Dictionary<Type, Func<ClassCall, ClassCommand, Task<CommandResult>>> _handlers = [];

    public static ClassHandlers Table { get; } = new ClassHandlers()
        .AddAdministration()
        .AddExercises()
        .AddHelp()
        .AddLab()
        .AddMarks()
        .AddProjector()
        .AddRoster()
        .AddSeats()
        .AddSheets()
        .AddWaysIn();

    public IEnumerable<Type> Handled => _handlers.Keys;

    public Task<CommandResult> Execute(ClassCall call, ClassCommand command) => _handlers[command.GetType()](call, command);

    /// <summary>For a command that has a value or calls other grains. It commits its own change.</summary>
    public ClassHandlers On<T>(Func<ClassCall, T, Task<CommandResult>> handle)
        where T : ClassCommand
    {
        _handlers.Add(typeof(T), (call, command) => handle(call, (T)command));
        return this;
    }

    /// <summary>For a command that only changes the stored classroom. Sending one twice should do no more than sending it once.</summary>
    public ClassHandlers OnChange<T>(Func<ClassCall, T, StoredClassroom> change)
        where T : ClassCommand => On<T>((call, command) => call.Commit(change(call, command)));
}
