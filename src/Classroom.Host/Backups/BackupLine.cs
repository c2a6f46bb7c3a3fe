using System.Text.Json;
using System.Text.Json.Serialization;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity;

namespace Classroom.Host.Backups;

/// <summary>
/// A backup is gzipped JSON lines, the same for either database. Each line sets one of these properties:
/// first the format, then one record a line, and last their count, which shows that the file was not cut short.
/// </summary>
internal sealed record BackupLine
{
    public const int CurrentFormat = 1;

    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public int? EnsClassroomBackup { get; init; }

    public Account? Account { get; init; }

    public IdentityUserLogin<string>? Login { get; init; }

    public Invitation? Invitation { get; init; }

    public DataProtectionKey? Key { get; init; }

    public GrainRow? State { get; init; }

    public int? Records { get; init; }

    public object? Entity() => Account ?? Login ?? Invitation ?? Key ?? (object?)State;
}
