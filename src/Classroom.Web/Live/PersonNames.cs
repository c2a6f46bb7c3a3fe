namespace Classroom.Web;

internal static class PersonNames
{
    /// <summary>
    /// A guest may give any name, so it is shown after the word "Guest", which cutting a long name cannot remove. The owner of a
    /// practice session has no name, and a guest from a script may give none. The audience of a projection is not given staff's names.
    /// </summary>
    public static string ShownName(this Person person) => person switch
    {
        { Role: >= Role.Assistant, Name: "" } => ShellText.Teacher,
        { Role: >= Role.Student, Name: "" } => ShellText.Host,
        { Role: >= Role.Student } => person.Name,
        { Name: "" } => ShellText.Guest,
        _ => ShellText.NamedGuest.With(person.Name),
    };
}
