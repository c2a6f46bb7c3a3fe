using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Classroom.Host.Storage;

/// <summary>Everything that the server stores. The two subclasses exist only because EF Core keeps migrations by context.</summary>
internal abstract class ClassroomDb(DbContextOptions options) : IdentityUserContext<Account>(options), IDataProtectionKeyContext
{
    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    public DbSet<Invitation> Invitations => Set<Invitation>();

    public DbSet<GrainRow> GrainStates => Set<GrainRow>();

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<Invitation>().HasKey(invitation => invitation.TokenHash);
        builder.Entity<GrainRow>().HasKey(row => new { row.Name, row.Key });

        // SQLite does not store that a time is UTC, and PostgreSQL accepts only UTC times.
        builder.Entity<Invitation>().Property(invitation => invitation.ExpiresUtc)
            .HasConversion(time => time, stored => DateTime.SpecifyKind(stored, DateTimeKind.Utc));
    }
}

internal sealed class SqliteDb(DbContextOptions options) : ClassroomDb(options);

internal sealed class PostgresDb(DbContextOptions options) : ClassroomDb(options);

/// <summary>Lets <c>dotnet ef</c> write migrations with no database at hand.</summary>
internal sealed class DesignTimeDbs : IDesignTimeDbContextFactory<SqliteDb>, IDesignTimeDbContextFactory<PostgresDb>
{
    SqliteDb IDesignTimeDbContextFactory<SqliteDb>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);

    PostgresDb IDesignTimeDbContextFactory<PostgresDb>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
}
