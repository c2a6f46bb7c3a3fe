namespace Classroom.Tests.Harness;

/// <summary>A test's account, with an address that no other test has.</summary>
public sealed record Staff(string Name)
{
    public string Email { get; init; } = $"{Guid.NewGuid():N}@example.edu";

    public string Password { get; init; } = "correct horse battery";
}
