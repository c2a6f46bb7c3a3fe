namespace Classroom.Grains;

/// <summary>Deletes a grain's stored state without reading it. The host provides it, as it does the storage.</summary>
public interface IStateShredder
{
    /// <summary>For a session whose state is unreadable: it can never be activated, so it cannot erase itself.</summary>
    Task Shred(string grainKey);
}
