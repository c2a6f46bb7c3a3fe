namespace Classroom.Grains;

/// <summary>The kinds of work that queue in <see cref="RunBudget"/>. They are served in rotation, so no kind can starve another.</summary>
internal enum WorkKind
{
    /// <summary>A move along a timeline, which a person is waiting for.</summary>
    Move,

    /// <summary>A run that people watch as it goes.</summary>
    Run,

    /// <summary>The check of a submission, or another search that has no viewer until it ends.</summary>
    Check,
}
