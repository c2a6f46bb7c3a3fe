namespace Classroom.Web;

internal static class ClassGlance
{
    /// <summary>The board, for a page that can do without it: null also when the class cannot be reached just now.</summary>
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
