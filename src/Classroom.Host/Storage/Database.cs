using System.Data.Common;
using Classroom.Host.Settings;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Classroom.Host.Storage;

/// <summary>Opens the database that the settings choose: PostgreSQL, or else a SQLite file in the data folder.</summary>
internal sealed class Database
{
    // Well under the timeout of a grain call, so that a database that does not answer shows as "not saved" and not as a frozen page.
    private const int TimeoutSeconds = 5;

    private readonly string _connectionString;
    private readonly DbContextOptions _options;

    public Database(Installation installation)
    {
        if (installation.Postgres is { } postgres)
        {
            var connection = PostgresConnection(postgres);
            Description = $"PostgreSQL {connection.Host}:{connection.Port}/{connection.Database}";
            _connectionString = connection.ConnectionString;
            _options = new DbContextOptionsBuilder<PostgresDb>().UseNpgsql(_connectionString).Options;
        }
        else
        {
            Description = SqliteFile = Path.Combine(installation.Folder, "classroom.db");
            _connectionString = new SqliteConnectionStringBuilder { DataSource = SqliteFile, DefaultTimeout = TimeoutSeconds }.ToString();
            _options = new DbContextOptionsBuilder<SqliteDb>().UseSqlite(_connectionString).Options;
        }
    }

    /// <summary>Null when the database is PostgreSQL.</summary>
    public string? SqliteFile { get; }

    /// <summary>Names the database in messages, without its password.</summary>
    public string Description { get; }

    /// <summary>Whether an exception came from the database. EF Core wraps some of them.</summary>
    public static bool IsFailure(Exception? exception) =>
        exception is not null && (exception is DbException or TimeoutException || IsFailure(exception.InnerException));

    public ClassroomDb Open() => SqliteFile is null ? new PostgresDb(_options) : new SqliteDb(_options);

    public DbConnection CreateConnection() =>
        SqliteFile is null ? new NpgsqlConnection(_connectionString) : new SqliteConnection(_connectionString);

    /// <summary>Closes idle connections. SQLite then checkpoints the write-ahead log into the database file and closes the file.</summary>
    public void CloseIdleConnections()
    {
        using var connection = CreateConnection();
        if (connection is SqliteConnection sqlite)
        {
            SqliteConnection.ClearPool(sqlite);
        }
        else
        {
            NpgsqlConnection.ClearPool((NpgsqlConnection)connection);
        }
    }

    private static NpgsqlConnectionStringBuilder PostgresConnection(string given)
    {
        try
        {
            // Later keys win, so the operator's string can override these. PostgreSQL allows 100 connections unless told otherwise.
            return new NpgsqlConnectionStringBuilder(
                $"Timeout={TimeoutSeconds};Command Timeout={TimeoutSeconds};Maximum Pool Size=20;GSS Encryption Mode=Disable;{given}");
        }
        catch (Exception failure) when (failure is ArgumentException or FormatException)
        {
            // The cause is left out: it can quote the password.
            throw new OperatorException(StorageText.BadConnectionString);
        }
    }
}
