namespace Classroom.Web;

internal static class PersonNames
{
    /// <summary>The owner of a practice session has no name, and a guest from a script may give none.</summary>
    public static string ShownName(this Person person) =>
        person.Name.Length > 0 ? person.Name : person.Role >= Role.Student ? ShellText.Host : ShellText.Guest;
}
