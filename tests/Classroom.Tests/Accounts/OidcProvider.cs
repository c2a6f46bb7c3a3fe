using System.Buffers.Text;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Classroom.Tests.Accounts;

/// <summary>A small OpenID Connect provider on loopback, and a server that trusts it.</summary>
public sealed class OidcProvider : IAsyncLifetime
{
    private const string ClientId = "classroom";
    private const string ClientSecret = "secret";

    private readonly string _url = $"http://127.0.0.1:{Loopback.FreePort()}";
    private readonly RsaSecurityKey _key = NewKey();
    private readonly ConcurrentDictionary<string, (Identity Who, string Nonce, string Challenge)> _grants = [];
    private readonly WebApplication _provider;

    public OidcProvider()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls(_url);
        _provider = builder.Build();
        App = new ClassroomApp
        {
            Settings =
            {
                ["Oidc:Authority"] = _url,
                ["Oidc:ClientId"] = ClientId,
                ["Oidc:ClientSecret"] = ClientSecret,
                ["Oidc:InstructorClaim"] = "groups",
                ["Oidc:InstructorValue"] = "faculty",
                ["Oidc:StudentIdClaim"] = "studentId",
            },
        };
    }

    public ClassroomApp App { get; }

    /// <summary>What makes a <see cref="ServerProcess"/> trust this provider.</summary>
    public string[] Arguments => [$"--Oidc:Authority={_url}", $"--Oidc:ClientId={ClientId}", $"--Oidc:ClientSecret={ClientSecret}"];

    /// <summary>Who signs in when a browser comes to the provider.</summary>
    public Identity? Visitor { get; set; }

    public async ValueTask InitializeAsync()
    {
        _provider.MapGet("/.well-known/openid-configuration", () => new
        {
            issuer = _url,
            authorization_endpoint = $"{_url}/authorize",
            token_endpoint = $"{_url}/token",
            userinfo_endpoint = $"{_url}/userinfo",
            jwks_uri = $"{_url}/keys",
        });
        var key = JsonWebKeyConverter.ConvertFromRSASecurityKey(_key);
        _provider.MapGet("/keys", () => new { keys = new[] { new { key.Kty, key.Kid, key.N, key.E } } });
        _provider.MapGet("/authorize", (HttpRequest request) => Results.Redirect(Grant(Visitor!, request.QueryString.Value!)));
        _provider.MapPost("/token", async (HttpRequest request) => Redeem(await request.ReadFormAsync()));
        _provider.MapGet("/userinfo", (HttpRequest request) => _grants[request.Headers.Authorization.ToString().Split(' ')[1]].Who);
        await _provider.StartAsync();
    }

    /// <summary>Follows a link to the provider, signs in there as someone, comes back, and returns where the server then leads.</summary>
    public async Task<string> SignInAsync(HttpClient client, Identity who, string link = "/sign-in/oidc")
    {
        var wayBack = Grant(who, (await client.GetAsync(link)).Headers.Location!.Query);
        return (await client.GetAsync(wayBack)).Headers.Location!.ToString();
    }

    public async ValueTask DisposeAsync()
    {
        await App.DisposeAsync();
        await _provider.DisposeAsync();
    }

    private static RsaSecurityKey NewKey() => new(RSA.Create(2048)) { KeyId = "key" };

    /// <summary>Answers a request for authorization with the address that takes the browser back.</summary>
    private string Grant(Identity who, string query)
    {
        var request = QueryHelpers.ParseQuery(query);
        var code = Guid.NewGuid().ToString();
        _grants[code] = (who, request["nonce"]!, request["code_challenge"]!);
        return $"{request["redirect_uri"]}?code={code}&state={request["state"]}";
    }

    private IResult Redeem(IFormCollection form)
    {
        var (who, nonce, challenge) = _grants[form["code"]!];
        if (form["client_secret"] != ClientSecret
            || challenge != Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(form["code_verifier"]!))))
        {
            return Results.BadRequest(new { error = "invalid_grant" });
        }

        var token = new JsonWebTokenHandler().CreateToken(new SecurityTokenDescriptor
        {
            Issuer = _url,
            Audience = ClientId,
            Claims = new Dictionary<string, object> { ["sub"] = who.Sub, ["nonce"] = nonce },
            SigningCredentials = new SigningCredentials(who.HasWrongSignature ? NewKey() : _key, SecurityAlgorithms.RsaSha256),
        });
        return Results.Ok(new { id_token = token, access_token = form["code"].ToString(), token_type = "Bearer" });
    }

    public sealed record Identity(string Name, params string[] Groups)
    {
        public string Sub { get; } = Guid.NewGuid().ToString();

        public string Email { get; init; } = $"{Guid.NewGuid():N}@example.edu";

        public string? StudentId { get; init; }

        public bool HasWrongSignature { get; init; }
    }
}
