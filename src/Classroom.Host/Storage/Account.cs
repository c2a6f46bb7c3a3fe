using Microsoft.AspNetCore.Identity;

namespace Classroom.Host.Storage;

/// <summary>A member of staff. The user name is the e-mail address, which gives it a unique index.</summary>
internal sealed class Account : IdentityUser
{
    public required string DisplayName { get; set; }

    public StaffRole Role { get; set; }

    public bool IsDisabled { get; set; }
}

/// <summary>Each role can do all that those before it can. The numbers are stored.</summary>
internal enum StaffRole
{
    /// <summary>Works in the classrooms that invited them.</summary>
    Assistant = 0,

    /// <summary>Creates classrooms and invites instructors.</summary>
    Instructor = 1,

    /// <summary>The first instructor, who can also disable accounts.</summary>
    Administrator = 2,
}
