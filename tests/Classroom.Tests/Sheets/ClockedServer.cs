using Classroom.Tests.Grains;

namespace Classroom.Tests.Sheets;

/// <summary>A server whose grains read a clock that the tests move. The classes of its collection run one test at a time.</summary>
public sealed class ClockedServer : IAsyncDisposable
{
    public ClockedServer()
    {
        App = new() { ReplaceServices = Clock.GiveToGrains, Settings = { ["Limits:ProgramsPerStudent"] = "3" } };
    }

    public StoppedClock Clock { get; } = new();

    public ClassroomApp App { get; }

    public DateTimeOffset Now => Clock.GetUtcNow();

    public void MoveTo(DateTimeOffset time) => Clock.Advance(time - Now);

    public ValueTask DisposeAsync() => App.DisposeAsync();
}

[CollectionDefinition]
public sealed class WithClockedServer : ICollectionFixture<ClockedServer>;
