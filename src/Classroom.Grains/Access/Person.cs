using System.Text.Json.Serialization;

namespace Classroom.Grains;

/// <summary>An actor whom a grain has recognised.</summary>
/// <param name="Id">The same for all of one person's pages. A student's is their session's id.</param>
/// <param name="Name">Empty for a projector, a guest who gave none, and the owner of a practice session.</param>
[Alias("person")]
public sealed record Person(string Id, string Name, Role Role)
{
    /// <summary>True for a guest whose link shows the owner's exercise.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool SeesExercise { get; init; }

    /// <summary>Staff may take the pen from anyone, and an owner may take it back from a guest.</summary>
    public bool MayTakePenFrom(Person holder) => Role >= Role.Assistant || (Role == Role.Student && holder.Role < Role.Student);
}

/// <summary>What someone is to a classroom or a session. Each role may do all that the ones before it may.</summary>
public enum Role
{
    /// <summary>Sees the projected machine, and nothing about people.</summary>
    Projector,

    /// <summary>The same, for a student following another's projected machine.</summary>
    Classmate,

    /// <summary>Sees the session and who is in it, points and chats.</summary>
    GuestViewer,

    /// <summary>Also runs, steps, goes back, sets breakpoints and gives input.</summary>
    GuestStepper,

    /// <summary>Also edits the source, registers and memory.</summary>
    GuestEditor,

    /// <summary>A student of the class; in a session, its owner.</summary>
    Student,

    Assistant,

    Instructor,
}
