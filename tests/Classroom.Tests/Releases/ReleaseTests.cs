using System.Text.Json;
using System.Text.Json.Nodes;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Releases;

/// <summary>Each folder here was written by a released version and is never edited. WRITE_RELEASE=NAME adds one.</summary>
[Trait("Area", "Faults")]
public sealed class ReleaseTests
{
    [Fact]
    public async Task EveryReleasedDataFolderOpensWhole()
    {
        if (Environment.GetEnvironmentVariable("WRITE_RELEASE") is { } name)
        {
            await ReleaseWriter.Write(Path.Combine(Release.Folder, name));
        }

        var folders = Directory.GetDirectories(Release.Folder);
        Assert.NotEmpty(folders);
        foreach (var folder in folders)
        {
            var json = await File.ReadAllTextAsync(Path.Combine(folder, Release.FileName));
            var release = JsonSerializer.Deserialize<Release>(json, Release.Json)!;
            await using var app = new ClassroomApp { ReplaceServices = new StoppedClock(release.WrittenAt).GiveToGrains };
            File.Copy(Path.Combine(folder, "classroom.db"), Path.Combine(app.DataFolder, "classroom.db"));

            AssertHolds(release.Shown, await release.Read(app));
            await AssertEveryKeyStillOpens(app, release);
        }
    }

    /// <summary>A later version may show more, but all that was shown before.</summary>
    private static void AssertHolds(JsonNode? expected, JsonNode? actual)
    {
        switch (expected, actual)
        {
            case (JsonObject properties, JsonObject found):
                Assert.All(properties, property => AssertHolds(property.Value, found[property.Key]));
                break;
            case (JsonArray items, JsonArray found) when items.Count == found.Count:
                Assert.All(items, (item, index) => AssertHolds(item, found[index]));
                break;
            default:
                Assert.True(JsonNode.DeepEquals(expected, actual), $"{expected?.GetPath()} was {expected} and is {actual}");
                break;
        }
    }

    private static async Task AssertEveryKeyStillOpens(ClassroomApp app, Release release)
    {
        var (sessions, door) = (app.Services.GetRequiredService<Sessions>(), app.Services.GetRequiredService<FrontDoor>());
        using var client = app.Client();
        Assert.NotEmpty(await client.GetTokenAsync(new Staff("") { Email = release.Email, Password = release.Password }));
        Assert.True(await app.Services.GetRequiredService<StaffDesk>().IsAssistantInvitation(release.InvitationToken));
        await (release.Course?.AssertItsWaysInStillOpen(door) ?? Task.CompletedTask);
        var shared = release.Classes[0].Seat.SessionId;
        Assert.Equal(Role.GuestStepper, (await sessions.Identify(Actor.FromToken(release.GuestToken), shared))?.Role);
        Assert.Equal(Role.Projector, (await sessions.Identify(Actor.FromToken(release.ProjectorToken), shared))?.Role);
        foreach (var (_, code, seat) in release.Classes)
        {
            // The run's history came back too: it goes to its start and on to its end.
            var student = Actor.FromToken(seat.Token);
            await using (var page = new Viewer<SessionView>(cancel => sessions.Watch(student, seat.SessionId, cancel)))
            {
                var last = (await page.First()).Machine.LastStep;
                (await sessions.Send(student, seat.SessionId, new SessionCommand.Seek(0))).Succeeded();
                await page.Until(view => view.Machine.Step == 0);
                (await sessions.Send(student, seat.SessionId, new SessionCommand.Run())).Succeeded();
                Assert.Equal(last, (await page.Until(view => view.Run.State == RunState.Halted)).Machine.Step);
            }

            Assert.Equal(seat.SessionId, (await door.Recover(code, seat.RecoveryCode!, address: "")).SessionId);
        }
    }
}
