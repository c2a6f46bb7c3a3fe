namespace Classroom.Grains;

/// <summary>An index of an account's classrooms. It grants nothing: each classroom knows its own staff.</summary>
[Alias("staff")]
[GrainInterfaceType("staff")]
internal interface IStaffGrain : IGrainWithStringKey
{
    [Alias("list")]
    Task<string[]> List();

    [Alias("add")]
    Task Add(string classId);

    [Alias("remove")]
    Task Remove(string classId);
}

internal static class StaffLookup
{
    public static IStaffGrain Staff(this IGrainFactory grains, string accountId) => grains.GetGrain<IStaffGrain>(accountId);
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
