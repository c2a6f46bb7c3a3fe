using System.Data.Common;

namespace Classroom.Host.Storage;

/// <summary>A write of one grain's state or, with no JSON, its deletion. The SQL is the same for both databases.</summary>
internal sealed record RowChange(string Name, string Key, RowTag Tag, int Format, string? Json)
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

    /// <summary>The row's new version (0 once deleted), or null if someone else has changed the row since it was read.</summary>
    public long? Apply(DbTransaction transaction)
    {
        if (Json is not null)
        {
            return Execute(transaction, Tag.Version == 0 ? Insert : Update);
        }

        Execute(transaction, Delete);
        return Execute(transaction, Find) is null ? 0 : null;
    }

    private long? Execute(DbTransaction transaction, string sql)
    {
        using var command = transaction.Connection!.CreateCommand();
        command.Transaction = transaction;
        command.CommandText = sql;
        Add("@name", Name);
        Add("@key", Key);
        Add("@version", Tag.Version);
        Add("@writer", Tag.Writer);
        Add("@format", Format);
        Add("@json", Json ?? "");
        return command.ExecuteScalar() as long?;

        void Add(string name, object value)
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = name;
            parameter.Value = value;
            command.Parameters.Add(parameter);
        }
    }
}
