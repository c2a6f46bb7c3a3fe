using Orleans.Concurrency;

namespace Classroom.Grains;

/// <summary>What a session asks of its classroom. The classroom grain implements it, so sessions do not depend on classrooms.</summary>
[Alias("class-of-sessions")]
[GrainInterfaceType("class-of-sessions")]
internal interface IClassOfSessions : IGrainWithStringKey
{
    [Alias("identify")]
    Task<Person?[]> Identify(Actor[] actors);

    /// <summary>Null when the class has no such session.</summary>
    [Alias("rules-for")]
    Task<SessionRules?> RulesFor(string sessionId);

    /// <summary>With its hidden cases, but not its solution.</summary>
    [Alias("exercise-to-check")]
    Task<VersionedExercise> ExerciseToCheck(string exerciseId);

    [OneWay]
    [Alias("report")]
    Task Report(string sessionId, SessionSummary summary);
}
