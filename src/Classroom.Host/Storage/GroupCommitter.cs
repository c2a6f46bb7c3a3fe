using System.Collections.Concurrent;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Classroom.Host.Storage;

/// <summary>
/// Commits the changes that arrived during the previous commit in one transaction, so that many writers share each flush to disk. It has
/// its own thread because SQLite blocks while it flushes, and the thread pool is small on two cores.
/// </summary>
internal sealed partial class GroupCommitter : IDisposable
{
    private const int LargestGroup = 500;

    // A flush costs as much as dozens of rows, so with many writers the commit waits briefly for more. A single writer never waits.
    private static readonly TimeSpan _gathering = TimeSpan.FromMilliseconds(15);

    private readonly BlockingCollection<Pending> _queue = [];
    private readonly Database _database;
    private readonly ILogger _logger;
    private readonly Thread _thread;
    private volatile bool _isFailing;

    public GroupCommitter(Database database, ILogger<GroupCommitter> logger)
    {
        _database = database;
        _logger = logger;
        _thread = new Thread(CommitUntilDisposed) { Name = "Group commit", IsBackground = true };
        _thread.UnsafeStart();
    }

    /// <summary>Whether the latest commit failed because the database is unreachable or full.</summary>
    public bool IsFailing => _isFailing;

    /// <summary>Completes once the change is on disk, with the result of <see cref="RowWriter.Apply"/>.</summary>
    /// <exception cref="IOException">The change may or may not have been stored, and can be tried again.</exception>
    public Task<long?> CommitAsync(RowChange change)
    {
        var pending = new Pending(change, new TaskCompletionSource<long?>(TaskCreationOptions.RunContinuationsAsynchronously));
        _queue.Add(pending);
        return pending.Done.Task;
    }

    public void Dispose()
    {
        _queue.CompleteAdding();
        _thread.Join();
        _database.CloseIdleConnections();
    }

    // Whether one row caused the failure (a value too large, a constraint or a trigger), and not an unreachable or full database.
    private static bool IsAboutOneRow(Exception failure) => failure switch
    {
        SqliteException sqlite => sqlite.SqliteErrorCode is SQLitePCL.raw.SQLITE_TOOBIG or SQLitePCL.raw.SQLITE_CONSTRAINT,
        PostgresException postgres => postgres.SqlState[..2] is "22" or "23" or "54" or "P0",
        _ => failure is ArgumentException,
    };

    private void CommitUntilDisposed()
    {
        foreach (var first in _queue.GetConsumingEnumerable())
        {
            List<Pending> group = [first];
            while (group.Count < LargestGroup && _queue.TryTake(out var next))
            {
                group.Add(next);
            }

            Commit(group);
            if (group.Count is > 1 and < LargestGroup)
            {
                Thread.Sleep(_gathering);
            }
        }
    }

    private void Commit(List<Pending> group)
    {
        try
        {
            var versions = Apply(group);
            if (_isFailing)
            {
                _isFailing = false;
                LogRecovered();
            }

            foreach (var (pending, version) in group.Zip(versions))
            {
                pending.Done.SetResult(version);
            }
        }
        catch (Exception failure) when (IsAboutOneRow(failure) && group.Count > 1)
        {
            group.ForEach(pending => Commit([pending]));
        }
        catch (Exception failure)
        {
            Report(failure, group[0].Change);

            // Orleans cannot serialize the driver's exception types between nodes.
            group.ForEach(pending => pending.Done.SetException(new IOException($"The state was not saved: {failure.Message}")));
        }
    }

    private List<long?> Apply(List<Pending> group)
    {
        using var connection = _database.CreateConnection();
        connection.Open();
        using var transaction = connection.BeginTransaction();
        using var rows = new RowWriter(transaction);
        var versions = group.ConvertAll(pending => rows.Apply(pending.Change));
        transaction.Commit();
        return versions;
    }

    private void Report(Exception failure, RowChange change)
    {
        if (IsAboutOneRow(failure))
        {
            LogRowRefused(change.Name, change.Key, failure.Message);
        }
        else if (!_isFailing)
        {
            _isFailing = true;
            LogFailing(failure);
        }
    }

    [LoggerMessage(LogLevel.Error, "The database refused the {StateName} state of {GrainKey}: {Reason}")]
    private partial void LogRowRefused(string stateName, string grainKey, string reason);

    [LoggerMessage(LogLevel.Error, "The database is not taking writes; work stays in memory until it does")]
    private partial void LogFailing(Exception failure);

    [LoggerMessage(LogLevel.Warning, "The database is taking writes again")]
    private partial void LogRecovered();

    private sealed record Pending(RowChange Change, TaskCompletionSource<long?> Done);
}
