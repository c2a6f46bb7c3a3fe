namespace Classroom.Web;

internal static class ClassGlance
{
    /// <summary>Reads the board once, for a page where it is optional. The result is also null when the class is unreachable.</summary>
    public static async Task<Sight<Board>?> Glance(this Classrooms classrooms, Actor actor, string classId)
    {
        try
        {
            return actor == Actor.Nobody ? null : await classrooms.Look(actor, classId);
        }
        catch (RefusedException)
        {
            return null;
        }
    }
}
