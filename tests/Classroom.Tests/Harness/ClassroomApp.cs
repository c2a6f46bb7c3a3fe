using System.Net.Http.Headers;
using System.Text.Json;
using Classroom.Host.Accounts;
using Classroom.Host.SignIn;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Classroom.Tests.Harness;

/// <summary>
/// The whole server inside the test's process, with a real silo and SQLite. Most tests share the assembly's;
/// one that needs other settings or services makes its own: <c>new ClassroomApp { Settings = { ["Limits:X"] = "2" } }</c>.
/// </summary>
public sealed class ClassroomApp : WebApplicationFactory<Program>
{
    private readonly TempFolder _folder = new();
    private readonly Lock _starting = new();

    public ClassroomApp()
    {
        ClientOptions.AllowAutoRedirect = false;
    }

    public Dictionary<string, string> Settings { get; } = new()
    {
        // With no address there are no start-up lines. Routing would warn that the test server cannot limit a body's size.
        ["Urls"] = "",
        ["Logging:LogLevel:Microsoft.AspNetCore.Routing"] = "Error",
    };

    /// <summary>Runs after the server's own registrations, to replace a service such as the clock.</summary>
    public Action<IServiceCollection>? ReplaceServices { get; init; }

    /// <summary>Files put here before first use are what the server starts with.</summary>
    public string DataFolder => _folder.Path;

    public override IServiceProvider Services
    {
        get
        {
            // The factory would start two servers for two tests that come at once.
            lock (_starting)
            {
                return base.Services;
            }
        }
    }

    public IGrainFactory Grains => Services.GetRequiredService<IGrainFactory>();

    /// <summary>An English-speaking client with its own cookies, which follows no redirects and sends the token if given one.</summary>
    public HttpClient Client(string? token = null)
    {
        _ = Services;
        lock (_starting)
        {
            var client = CreateClient();
            client.DefaultRequestHeaders.AcceptLanguage.ParseAdd("en");
            client.DefaultRequestHeaders.Authorization = token is null ? null : new AuthenticationHeaderValue("Bearer", token);
            return client;
        }
    }

    /// <summary>A builder of a WebSocket connection to the hub, as the holder of a token.</summary>
    public IHubConnectionBuilder Hub(string? token)
    {
        _ = Services;
        return new HubConnectionBuilder().WithUrl($"http://localhost/hubs/classroom?access_token={token}", options =>
        {
            options.Transports = HttpTransportType.WebSockets;
            options.SkipNegotiation = true;
            options.WebSocketFactory = (context, cancellation) =>
                new(Server.CreateWebSocketClient().ConnectAsync(context.Uri, cancellation));
        });
    }

    public Task<StaffMember> CreateInstructorAsync(string name = "Marta") => CreateStaffAsync(name, StaffRole.Instructor);

    /// <summary>An account that may not create classrooms, and is in none yet.</summary>
    public Task<StaffMember> CreateAssistantAsync(string name = "Pablo") => CreateStaffAsync(name, StaffRole.Assistant);

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        _folder.Dispose();
    }

    internal async Task<StaffMember> CreateStaffAsync(string name, StaffRole role)
    {
        await using var scope = Services.CreateAsyncScope();
        var staff = new Staff(name);
        var account = await scope.ServiceProvider.GetRequiredService<StaffAccounts>()
            .CreateAsync(new NewAccount(name, staff.Email, staff.Password), role);
        return new StaffMember(account.Id, Services.GetRequiredService<StaffTokens>().Issue(account).Token, staff);
    }

    protected override IHost CreateHost(IHostBuilder builder)
    {
        // The factory passes the host's configuration as arguments, and the command rejects unknown ones, so settings go in a file.
        File.WriteAllText(_folder["settings.json"], JsonSerializer.Serialize(Settings));
        builder.ConfigureHostConfiguration(arguments =>
        {
            arguments.Sources.Clear();
            arguments.AddInMemoryCollection([new("data", DataFolder)]);
        });

        // Hashing a password with the real number of iterations takes about a tenth of a second.
        builder.ConfigureServices(services => services.Configure<PasswordHasherOptions>(hasher => hasher.IterationCount = 1));
        builder.ConfigureServices(services => ReplaceServices?.Invoke(services));
        return base.CreateHost(builder);
    }
}

/// <summary>An account of a <see cref="ClassroomApp"/>: its id, a bearer token, and what it signs in with.</summary>
public sealed record StaffMember(string Id, string Token, Staff Credentials)
{
    public string Name => Credentials.Name;
}
