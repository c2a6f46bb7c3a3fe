namespace Classroom.Web;

internal static class Attempt
{
    /// <summary>Does some work, and returns why it was refused, or null.</summary>
    public static async Task<Message?> Refusal(Func<Task> work)
    {
        try
        {
            await work();
            return null;
        }
        catch (RefusedException refused)
        {
            return refused.Reason;
        }
    }
}
