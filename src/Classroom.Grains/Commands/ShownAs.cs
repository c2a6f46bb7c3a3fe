namespace Classroom.Grains;

/// <summary>How a session command is described to the other people in the session, as in "Ana stepped".</summary>
public enum ShownAs
{
    /// <summary>The others are not told.</summary>
    Nothing,
    Stepped,
    Ran,
    Paused,
    WentBack,
    MovedInTime,
    Restarted,
    GaveInput,
    ChangedBreakpoint,
    ChangedValue,
    ChangedSetting,
}
