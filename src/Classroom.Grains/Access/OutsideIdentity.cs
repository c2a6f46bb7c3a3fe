namespace Classroom.Grains;

/// <summary>A person as a provider outside this server knows them. Both parts are compared exactly.</summary>
[Alias("outside-identity")]
public sealed record OutsideIdentity(string Issuer, string Subject);

/// <summary>Someone whom a provider has just signed in.</summary>
/// <param name="Name">The name for a new seat. It never selects a seat.</param>
/// <param name="StudentId">The institution's id, only if the provider vouches for it.</param>
[Alias("outside-person")]
public sealed record OutsidePerson(OutsideIdentity Identity, string Name, string? StudentId = null);
