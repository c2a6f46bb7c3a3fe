namespace Classroom.Web;

internal static class People
{
    /// <summary>A guest may give any name, so staff are identified by this title.</summary>
    public static string? StaffTitle(this Person person) => person.Role switch
    {
        Role.Instructor => TutoringText.Instructor,
        Role.Assistant => TutoringText.Assistant,
        _ => null,
    };

    /// <summary>What a share link lets its holder do.</summary>
    public static string Rights(this Role role) => role switch
    {
        Role.GuestViewer => TutoringText.MayView,
        Role.GuestStepper => TutoringText.MayStep,
        _ => TutoringText.MayEdit,
    };
}
