using Orleans.Storage;

namespace Classroom.Grains;

/// <summary>
/// One stored record of a reentrant grain. Changes apply in memory at once, one write is under way at a time and
/// carries all changes before it, and a failed write leaves the document unsaved for the grain's timer to try again.
/// </summary>
internal sealed class Document<T>(IPersistentState<T> stored, IGrainBase grain, GrainServices services)
    where T : class, new()
{
    private static readonly TimeSpan _saveTimeout = TimeSpan.FromSeconds(5);

    // While a write is failing, the only copy of the change is in memory, so the grain must stay active.
    private static readonly TimeSpan _keepActive = TimeSpan.FromMinutes(30);

    // Always the same instance, or a caller that compares instances would take an erased record for a change and write it again.
    private static readonly T _erased = new();

    private Lazy<T?>? _unsaved;
    private Task<bool>? _writing;
    private (Func<bool> IsSaved, Func<Task<bool>> Save)? _prerequisite;
    private long _changes;
    private long _savedChanges;

    public T Value
    {
        get => (_unsaved is null ? stored.State : _unsaved.Value) ?? _erased;
        set => Change(new(value));
    }

    public bool IsSaved => _savedChanges == _changes;

    public bool IsFailing { get; private set; }

    /// <summary>For a value that is costly to make and changes far more often than it is written.</summary>
    public void SetLazily(Func<T> make) => Change(new(make, LazyThreadSafetyMode.None));

    /// <summary>Makes every write of this document wait until <paramref name="first"/> has been saved.</summary>
    public Document<T> After<TFirst>(Document<TFirst> first)
        where TFirst : class, new()
    {
        _prerequisite = (() => first.IsSaved, first.Save);
        return this;
    }

    public Task<bool> Erase()
    {
        Change(new((T?)null));
        return Save();
    }

    /// <summary>True once every change so far is on disk; false when storage fails or takes too long.</summary>
    public async Task<bool> Save()
    {
        var wanted = _changes;
        try
        {
            while (_savedChanges < wanted)
            {
                if (!await (_writing ??= Write()).WaitAsync(_saveTimeout, services.Time))
                {
                    return false;
                }
            }

            return true;
        }
        catch (TimeoutException)
        {
            IsFailing = true;
            return false;
        }
    }

    private void Change(Lazy<T?> value)
    {
        _unsaved = value;
        _changes++;
    }

    private async Task<bool> Write()
    {
        await Task.Yield();
        while (_prerequisite is { } first && !first.IsSaved())
        {
            if (!await first.Save())
            {
                _writing = null;
                return false;
            }
        }

        var changes = _changes;
        try
        {
            var value = _unsaved!.Value;
            stored.State = value ?? new();
            await (value is null ? stored.ClearStateAsync() : stored.WriteStateAsync());
            _savedChanges = changes;
            IsFailing = false;
        }
        catch (Exception error)
        {
            Report(error);
        }

        _writing = null;
        return !IsFailing;
    }

    private void Report(Exception error)
    {
        services.Metrics.FailedSaves.Add(1);
        if (!IsFailing)
        {
            services.Log.SaveFailed(typeof(T).Name, grain.GrainContext.GrainId, error);
        }

        IsFailing = true;
        if (error is InconsistentStateException)
        {
            // Another activation has written since we read; its state is the one that counts.
            grain.DeactivateOnIdle();
        }
        else
        {
            services.Runtime.DelayDeactivation(grain.GrainContext, _keepActive);
        }
    }
}
