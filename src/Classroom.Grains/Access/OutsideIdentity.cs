namespace Classroom.Grains;

/// <summary>A person as a provider outside this server knows them. Both parts are compared exactly.</summary>
[Alias("outside-identity")]
public sealed record OutsideIdentity(string Issuer, string Subject);
