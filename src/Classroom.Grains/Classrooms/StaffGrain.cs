namespace Classroom.Grains;

/// <summary>Where to look for an account's classrooms. It grants nothing: each classroom knows its own staff.</summary>
[Alias("staff")]
internal interface IStaffGrain : IGrainWithStringKey
{
    Task<string[]> List();

    Task Add(string classId);

    Task Remove(string classId);
}

[StoredFormat(1)]
internal sealed record StoredStaff
{
    public IReadOnlyList<string> ClassIds { get; init; } = [];
}

[GrainType("staff")]
internal sealed class StaffGrain([PersistentState("staff")] IPersistentState<StoredStaff> stored) : Grain, IStaffGrain
{
    public Task<string[]> List() => Task.FromResult(stored.State.ClassIds.ToArray());

    public Task Add(string classId) => Store(stored.State.ClassIds.Union([classId]));

    public Task Remove(string classId) => Store(stored.State.ClassIds.Except([classId]));

    private Task Store(IEnumerable<string> classIds)
    {
        stored.State = new() { ClassIds = [.. classIds] };
        return stored.WriteStateAsync();
    }
}
