using Classroom.Grains;
using Microsoft.EntityFrameworkCore;

namespace Classroom.Host.Storage;

internal sealed class StateShredder(Database database) : IStateShredder
{
    public Task Shred(string grainKey) => Task.Run(async () =>
    {
        await using var db = database.Open();
        await db.GrainStates.Where(row => row.Key == grainKey).ExecuteDeleteAsync();
    });
}
