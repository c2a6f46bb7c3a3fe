namespace Classroom.Web;

internal static class WayInLabels
{
    public static string Label(this WayIn way) => way switch
    {
        WayIn.StudentId => SeatText.ByStudentId,
        WayIn.Password => SeatText.ByPassword,
        WayIn.LetIn => SeatText.ByStaff,
        WayIn.RecoveryCode => SeatText.ByRecoveryCode,
        WayIn.OutsideIdentity => SeatText.ByCampus,
        _ => SeatText.ByClassCode,
    };
}
