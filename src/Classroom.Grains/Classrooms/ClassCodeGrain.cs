namespace Classroom.Grains;

/// <summary>Maps a class code, which is its key, to a classroom, so that two classes cannot have the same code.</summary>
[Alias("class-code")]
[GrainInterfaceType("class-code")]
internal interface IClassCodeGrain : IGrainWithStringKey
{
    [Alias("find")]
    Task<string?> Find();

    [Alias("try-claim")]
    Task<bool> TryClaim(string classId);

    [Alias("release")]
    Task Release(string classId);
}

internal static class ClassCodes
{
    public static IClassCodeGrain ClassCode(this IGrainFactory grains, string code) => grains.GetGrain<IClassCodeGrain>(code);

    /// <summary>A new code that now belongs to the class.</summary>
    public static async Task<string> ClaimClassCode(this IGrainFactory grains, string classId)
    {
        while (true)
        {
            var code = Secret.NewClassCode();
            if (await grains.ClassCode(code).TryClaim(classId))
            {
                return code;
            }
        }
    }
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
