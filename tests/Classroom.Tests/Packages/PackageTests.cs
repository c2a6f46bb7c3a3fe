using System.Diagnostics;
using System.IO.Compression;
using Classroom.Tests.Teaching;
using Classroom.Tests.Workbench;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Packages;

/// <summary>Packs what was built, installs it as a user would, and runs it from a folder that has nothing to do with it.</summary>
[Trait("Area", "Packages")]
public sealed class PackageTests(Browsers browsers, PackageTests.Installed tools) : IClassFixture<PackageTests.Installed>
{
    [Fact]
    public async Task TheInstalledServerRunsAWholeLab()
    {
        await using var server = new ServerProcess { Executable = await tools.Command("ens-classroom") };
        await server.StartAsync();
        await using var marta = await browsers.InstructorAsync(server: server);
        await using var ana = await browsers.StudentAsync(await marta.CreateClassAsync("Lab"), "Ana", server);

        await ana.Page.WaitForSelectorAsync(".wb-main[data-ready]");
        await ana.ChooseAsync("File", "example", "Hello");
        await Expect(ana.Page.Locator(".monaco-editor .view-lines")).ToContainTextAsync("WRSTR");
        await ana["run"].ClickAsync();
        await Expect(marta.Tile("Ana")).ToContainTextAsync("Hello, world!");

        await ana.Page.SelectOptionAsync("select[data-language-choice]", "pt");
        await Expect(ana["run"]).ToContainTextAsync("Executar");
        await Expect(ana["console"]).ToContainTextAsync("Hello, world!");
        await ana.Page.GotoAsync("/manual/ens2025");
        await Expect(ana.Page.Locator("main")).ToContainTextAsync("BNN");
        Assert.Empty(marta.Errors.Concat(ana.Errors));
    }

    [Fact]
    public async Task TheInstalledCommandRunsAProgram()
    {
        var example = Repository.PathOf("examples", "ens2025", "1-hello.ens");

        Assert.Equal((0, "Hello, world!"), await ChildProcess.RunAsync(new(await tools.Command("ens"), ["run", example])));
    }

    [Theory]
    [InlineData("ens")]
    [InlineData("ens-classroom")]
    public async Task EachToolSaysItsVersion(string command)
    {
        var (exitCode, output) = await ChildProcess.RunAsync(new(await tools.Command(command), ["--version"]));

        Assert.Equal((0, Installed.Version), (exitCode, output.Split('+')[0]));
    }

    [Fact]
    public async Task TheLibraryHasItsDocumentationAndTranslations()
    {
        await using var package = await ZipFile.OpenReadAsync(await tools.Package("Ens.Machine"));

        Assert.Superset(
            new HashSet<string> { "lib/net10.0/Ens.Machine.xml", "lib/net10.0/pt/Ens.Machine.resources.dll", "library.md", "LICENSE" },
            package.Entries.Select(entry => entry.FullName).ToHashSet());
    }

    public sealed class Installed : IDisposable
    {
        private readonly TempFolder _folder = new();
        private readonly Lazy<Task> _installing;

        public Installed() => _installing = new(Install);

        public static string Version { get; } = typeof(Program).Assembly.GetName().Version!.ToString(3);

        public async Task<string> Command(string name)
        {
            await _installing.Value;
            return Path.Combine(_folder["tools"], OperatingSystem.IsWindows() ? $"{name}.exe" : name);
        }

        public async Task<string> Package(string id)
        {
            await _installing.Value;
            return Path.Combine(_folder["packages"], $"{id}.{Version}.nupkg");
        }

        public void Dispose() => _folder.Dispose();

        private async Task Install()
        {
            var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
            var solution = Repository.PathOf("EnsClassroom.sln");
            await Dotnet("pack", solution, "-c", configuration, "--no-build", "-m:1", "-o", _folder["packages"]);
            foreach (var tool in (string[])["EnsClassroom", "EnsClassroom.Cli"])
            {
                await Dotnet("tool", "install", tool, "--source", _folder["packages"], "--tool-path", _folder["tools"]);
            }
        }

        private async Task Dotnet(params string[] arguments)
        {
            var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = _folder.Path };
            var (exitCode, output) = await ChildProcess.RunAsync(start);
            Assert.True(exitCode == 0, output);
        }
    }
}
