namespace Classroom.Tests.Harness;

/// <summary>An empty folder that is deleted on disposal.</summary>
public sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("ens-test-").FullName;

    /// <summary>The path of something inside the folder.</summary>
    public string this[string name] => System.IO.Path.Combine(Path, name);

    public void Dispose()
    {
        try
        {
            Directory.Delete(Path, recursive: true);
        }
        catch (IOException)
        {
            // A server may still be closing its files, and that must not fail the test.
        }
    }
}
