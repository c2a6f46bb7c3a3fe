using System.Text.Json;
using Classroom.Grains;
using Microsoft.EntityFrameworkCore;
using Orleans.Storage;

namespace Classroom.Host.Storage;

/// <summary>Keeps each grain's state as one row of JSON. A row that cannot be read is reported and never overwritten.</summary>
internal sealed partial class DatabaseGrainStorage(Database database, GroupCommitter committer, ILogger<DatabaseGrainStorage> logger)
    : IGrainStorage
{
    public async Task ReadStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState)
    {
        var key = grainId.Key.ToString()!;

        // SQLite reads synchronously, and the grain's scheduler is no place for that.
        var row = await Task.Run(() => FindAsync(stateName, key));
        grainState.State = row is null ? Activator.CreateInstance<T>() : Parse<T>(row);
        grainState.RecordExists = row is not null;
        grainState.ETag = RowTag.ForNewCopy(row?.Version ?? 0).ToString();
    }

    public Task WriteStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState) =>
        ChangeAsync(stateName, grainId, grainState, JsonSerializer.Serialize(grainState.State, ContractJson.Options));

    public async Task ClearStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState)
    {
        await ChangeAsync(stateName, grainId, grainState, json: null);
        grainState.State = Activator.CreateInstance<T>();
    }

    private async Task ChangeAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState, string? json)
    {
        var key = grainId.Key.ToString()!;
        var tag = RowTag.Parse(grainState.ETag);
        var version = await committer.CommitAsync(new RowChange(stateName, key, tag, StoredFormat.Of(typeof(T)).Version, json))
            ?? throw new InconsistentStateException($"The {stateName} state of {key} was changed elsewhere after it was read.");
        grainState.ETag = (tag with { Version = version }).ToString();
        grainState.RecordExists = json is not null;
    }

    private async Task<GrainRow?> FindAsync(string name, string key)
    {
        try
        {
            await using var db = database.Open();
            return await db.GrainStates.AsNoTracking().SingleOrDefaultAsync(row => row.Name == name && row.Key == key);
        }
        catch (Exception failure) when (Database.IsFailure(failure))
        {
            // The driver's own exception types cannot travel between nodes.
            throw new IOException($"The {name} state of {key} could not be read: {failure.GetBaseException().Message}");
        }
    }

    private T Parse<T>(GrainRow row)
    {
        try
        {
            return (T)StoredFormat.Of(typeof(T)).Read(row.Format, row.Json);
        }
        catch (InvalidDataException unreadable)
        {
            LogUnreadable(row.Name, row.Key, unreadable.Message);
            throw new InvalidDataException(
                $"The stored {row.Name} state of {row.Key} cannot be read and is left untouched: {unreadable.Message}");
        }
    }

    [LoggerMessage(LogLevel.Error, "The stored {StateName} state of {GrainKey} cannot be read and is left untouched: {Reason}")]
    private partial void LogUnreadable(string stateName, string grainKey, string reason);
}
