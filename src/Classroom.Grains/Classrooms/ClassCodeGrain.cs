namespace Classroom.Grains;

/// <summary>Leads from a class code, its key, to the classroom, and keeps two classes from having the same one.</summary>
[Alias("class-code")]
internal interface IClassCodeGrain : IGrainWithStringKey
{
    Task<string?> Find();

    Task<bool> TryClaim(string classId);

    Task Release(string classId);
}

[StoredFormat(1)]
internal sealed record StoredClassCode
{
    public string? ClassId { get; init; }
}

[GrainType("class-code")]
internal sealed class ClassCodeGrain([PersistentState("class-code")] IPersistentState<StoredClassCode> stored) : Grain, IClassCodeGrain
{
    public Task<string?> Find()
    {
        if (stored.State.ClassId is null)
        {
            // Wrong guesses must not fill the node's memory.
            DeactivateOnIdle();
        }

        return Task.FromResult(stored.State.ClassId);
    }

    public async Task<bool> TryClaim(string classId)
    {
        if (stored.State.ClassId is not null)
        {
            return false;
        }

        stored.State = new() { ClassId = classId };
        await stored.WriteStateAsync();
        return true;
    }

    public Task Release(string classId) => stored.State.ClassId == classId ? stored.ClearStateAsync() : Task.CompletedTask;
}
