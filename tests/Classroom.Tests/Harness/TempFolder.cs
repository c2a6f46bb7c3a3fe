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
            // A server that is still closing its files is no reason to fail a test.
        }
    }
}
