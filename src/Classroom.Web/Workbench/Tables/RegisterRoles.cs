namespace Classroom.Web;

internal static class RegisterRoles
{
    public static bool HoldsAddress(this RegisterInfo register) =>
        register.Role is RegisterRole.ProgramCounter or RegisterRole.StackPointer or RegisterRole.Address;
}
