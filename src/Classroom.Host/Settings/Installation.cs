using System.Security.Cryptography;
using System.Text;

namespace Classroom.Host.Settings;

/// <summary>
/// A data folder and its settings, read once and checked. An argument overrides the environment, which overrides settings.json.
/// </summary>
internal sealed class Installation
{
    public const string SettingsFileName = "settings.json";
    private const string DefaultUrl = "http://localhost:5080";

    private readonly string[] _arguments;

    public Installation(string? folder, params string[] arguments)
    {
        _arguments = arguments;
        Folder = FindFolder(folder);
        Configuration = ReadConfiguration();
        Postgres = ConnectionString("Postgres");
        Redis = ConnectionString("Redis");
        Cluster = Configuration.Read<ClusterSettings>("Cluster");
        Proxy = Configuration.Read<ProxySettings>("Proxy");
        SignIn = Configuration.Read<SignInSettings>("SignIn");
        Oidc = Configuration.Read<OidcSettings>("Oidc");
        if (Redis is not null && Postgres is null)
        {
            throw new OperatorException(SettingsText.RedisNeedsPostgres);
        }
    }

    public string Folder { get; }

    public IConfigurationRoot Configuration { get; }

    /// <summary>The connection string of PostgreSQL, or null to use SQLite in the data folder.</summary>
    public string? Postgres { get; }

    /// <summary>The connection string of Redis, which makes this server a node of a cluster.</summary>
    public string? Redis { get; }

    public ClusterSettings Cluster { get; }

    public ProxySettings Proxy { get; }

    public SignInSettings SignIn { get; }

    public OidcSettings Oidc { get; }

    /// <summary>Browsers ignore the port when they send cookies, so two servers on one computer need different names for theirs.</summary>
    public string CookieName(string purpose)
    {
        var identity = Redis is null ? Folder : Cluster.Name;
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(identity));
        return $"ens-{purpose}-{Convert.ToHexStringLower(hash, offset: 0, length: 4)}";
    }

    public WebApplicationBuilder CreateBuilder()
    {
        // Pages and scripts are found beside the program, whatever the current folder is.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(Installation).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            Args = ["--hostBuilder:reloadConfigOnChange=false", .. _arguments],
        });
        builder.Configuration.AddConfiguration(Configuration);
        builder.WebHost.UseStaticWebAssets();
        return builder;
    }

    /// <summary>
    /// Creates the folder and keeps a second server out of it until the result is disposed, or the process dies.
    /// The nodes of a cluster keep nothing there, and may share one.
    /// </summary>
    public IDisposable? ClaimFolder()
    {
        if (Redis is not null)
        {
            return null;
        }

        var lockFile = Path.Combine(Folder, "server.lock");
        try
        {
            _ = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(Folder)
                : Directory.CreateDirectory(Folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            File.Create(Path.Combine(Folder, Path.GetRandomFileName()), bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new OperatorException(SettingsText.FolderNotWritable.With(Folder), failure);
        }

        try
        {
            return new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException failure)
        {
            throw new OperatorException(SettingsText.FolderInUse.With(Folder), failure);
        }
    }

    private static string FindFolder(string? folder)
    {
        folder ??= Environment.GetEnvironmentVariable("ENS_CLASSROOM_DATA") ?? Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "ens-classroom");
        return string.IsNullOrWhiteSpace(folder)
            ? throw new OperatorException(SettingsText.FolderEmpty)
            : Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
    }

    private IConfigurationRoot ReadConfiguration()
    {
        var file = Path.Combine(Folder, SettingsFileName);
        try
        {
            var configuration = new ConfigurationBuilder()
                .AddJsonFile(file, optional: true)
                .AddEnvironmentVariables("ASPNETCORE_")
                .AddEnvironmentVariables()
                .AddCommandLine(_arguments)
                .Build();
            if (!configuration.GetSection("Kestrel:Endpoints").Exists())
            {
                configuration[WebHostDefaults.ServerUrlsKey] ??= DefaultUrl;
            }

            return configuration;
        }
        catch (InvalidDataException failure)
        {
            throw new OperatorException(SettingsText.BadFile.With(file, failure.GetBaseException().Message), failure);
        }
    }

    private string? ConnectionString(string name) => Configuration.GetConnectionString(name) is { Length: > 0 } value ? value : null;
}
