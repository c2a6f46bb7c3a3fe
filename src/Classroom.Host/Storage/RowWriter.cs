using System.Data.Common;

namespace Classroom.Host.Storage;

/// <summary>Applies changes within one transaction, compiling each statement once. The SQL is the same for both databases.</summary>
internal sealed class RowWriter(DbTransaction transaction) : IDisposable
{
    private const string ThisRow = """ "Name" = @name AND "Key" = @key """;
    private const string Unchanged = """ ("Version" = @version OR "Writer" = @writer) """;

    private const string Insert = """
        INSERT INTO "GrainStates" ("Name", "Key", "Format", "Version", "Writer", "Json") VALUES (@name, @key, @format, 1, @writer, @json)
        ON CONFLICT ("Name", "Key") DO UPDATE SET "Format" = @format, "Version" = "GrainStates"."Version" + 1, "Json" = @json
        WHERE "GrainStates"."Writer" = @writer
        RETURNING "Version"
        """;

    private const string Update = $"""
        UPDATE "GrainStates" SET "Format" = @format, "Version" = "Version" + 1, "Writer" = @writer, "Json" = @json
        WHERE {ThisRow} AND {Unchanged}
        RETURNING "Version"
        """;

    private const string Delete = $"""DELETE FROM "GrainStates" WHERE {ThisRow} AND {Unchanged}""";
    private const string Find = $"""SELECT "Version" FROM "GrainStates" WHERE {ThisRow}""";

    private readonly Dictionary<string, DbCommand> _commands = [];

    /// <summary>The row's new version (0 once deleted), or null if someone else has changed the row since it was read.</summary>
    public long? Apply(RowChange change)
    {
        if (change.Json is not null)
        {
            return Execute(change.Tag.Version == 0 ? Insert : Update, change);
        }

        Execute(Delete, change);
        return Execute(Find, change) is null ? 0 : null;
    }

    public void Dispose()
    {
        foreach (var command in _commands.Values)
        {
            command.Dispose();
        }
    }

    private static void Bind(DbCommand command, string name, object value)
    {
        if (!command.Parameters.Contains(name))
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = name;
            command.Parameters.Add(parameter);
        }

        command.Parameters[name].Value = value;
    }

    private long? Execute(string sql, RowChange change)
    {
        if (!_commands.TryGetValue(sql, out var command))
        {
            command = _commands[sql] = transaction.Connection!.CreateCommand();
            command.Transaction = transaction;
            command.CommandText = sql;
        }

        Bind(command, "@name", change.Name);
        Bind(command, "@key", change.Key);
        Bind(command, "@version", change.Tag.Version);
        Bind(command, "@writer", change.Tag.Writer);
        Bind(command, "@format", change.Format);
        Bind(command, "@json", change.Json ?? "");
        return command.ExecuteScalar() as long?;
    }
}
