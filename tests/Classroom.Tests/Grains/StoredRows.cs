using Classroom.Host.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Grains;

internal static class StoredRows
{
    /// <summary>It counts as another writer's change, so the last save of a grain that is deactivating cannot repair the row.</summary>
    public static async Task Damage(ClassroomApp app, string name, string key)
    {
        await using var db = app.Services.GetRequiredService<Database>().Open();
        var rows = db.GrainStates.Where(row => row.Name == name && row.Key == key);
        var damaged = await rows.ExecuteUpdateAsync(row => row
            .SetProperty(stored => stored.Json, "{")
            .SetProperty(stored => stored.Writer, "")
            .SetProperty(stored => stored.Version, stored => stored.Version + 1));
        Assert.Equal(1, damaged);
    }

    /// <summary>The names of the stored states whose key or content holds any of the texts.</summary>
    public static async Task<List<string>> Mentioning(ClassroomApp app, params string[] texts)
    {
        await using var db = app.Services.GetRequiredService<Database>().Open();
        var rows = await db.GrainStates.AsNoTracking().ToListAsync();
        return [.. rows.Where(row => texts.Any((row.Key + row.Json).Contains)).Select(row => row.Name)];
    }
}
