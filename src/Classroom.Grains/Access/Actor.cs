namespace Classroom.Grains;

/// <summary>Who a request claims to come from. Only a grain checks the claim and gives it a role.</summary>
/// <param name="Kind">The kind of credential.</param>
/// <param name="Id">The account, or the session or classroom that the token belongs to.</param>
/// <param name="SecretHash">The hash of the token's secret; the secret itself is never sent to a grain.</param>
/// <param name="Name">The name of an account, or the one a guest gave.</param>
/// <param name="Visitor">Tells apart guests who share one link.</param>
[Alias("actor")]
public sealed record Actor(ActorKind Kind, string Id, string SecretHash = "", string Name = "", string Visitor = "")
{
    public static Actor Nobody { get; } = new(ActorKind.Nobody, "");

    /// <summary>Someone whom the host has signed in.</summary>
    public static Actor Staff(string accountId, string name) => new(ActorKind.Staff, accountId, Name: name);

    /// <summary>The holder of a token, or <see cref="Nobody"/> when it is not one of ours.</summary>
    public static Actor FromToken(string? token)
    {
        if (token?.Split('_') is not [var prefix, var id, var secret] || !Secret.IsWellFormedId(id))
        {
            return Nobody;
        }

        var kind = Enum.GetValues<ActorKind>().FirstOrDefault(kind => kind > ActorKind.Staff && Prefix(kind) == prefix);
        return kind == ActorKind.Nobody ? Nobody : new(kind, id, Secret.Hash(secret));
    }

    /// <summary>A guest as the others will see them.</summary>
    /// <param name="name">The name they gave; a longer one is cut.</param>
    /// <param name="visitor">Any text that stays the same for one person.</param>
    public Actor Introduced(string? name, string visitor) => Kind == ActorKind.Guest
        ? this with { Name = UserText.Tidy(name ?? "", UserText.NameLength), Visitor = Secret.Hash(visitor) }
        : this;

    /// <summary>A new token, to be shown once, and the hash to store.</summary>
    internal static (string Token, string Hash) Issue(ActorKind kind, string id)
    {
        var secret = Secret.New();
        return ($"{Prefix(kind)}_{id}_{secret}", Secret.Hash(secret));
    }

    internal bool Holds(ActorKind kind, string? storedHash) => Kind == kind && Secret.Same(SecretHash, storedHash);

    private static string Prefix(ActorKind kind) => kind.ToString().ToLowerInvariant();
}

public enum ActorKind
{
    Nobody,
    Staff,
    Seat,
    Guest,
    Projector,
    Invitation,
}
