using System.Text.Json;
using Classroom.Grains;
using Classroom.Tests.Grains;

namespace Classroom.Tests.Api;

internal static class RoleTokens
{
    /// <summary>The token of someone who has that role towards the student's session.</summary>
    public static async Task<string> Of(string role, Student ana)
    {
        var lab = ana.Class;
        var app = lab.App;
        switch (role)
        {
            case "owner":
                return ana.Seat.Token;
            case "classmate":
                return (await lab.Join("Luis")).Seat.Token;
            case "projector":
                return await lab.Do(new ClassCommand.NewProjectorLink());
            case "assistant":
                var pablo = await app.CreateAssistantAsync();
                await lab.AddAssistant(Actor.Staff(pablo.Id, pablo.Name));
                return pablo.Token;
            case "other instructor":
                var other = await app.CreateInstructorAsync();
                await TestClass.Create(app, instructor: Actor.Staff(other.Id, other.Name));
                return other.Token;
            case "removed":
                await lab.Do(new ClassCommand.RemoveStudent(ana.Id));
                return ana.Seat.Token;
            case "forged token":
                return $"seat_{ana.Id}_{new string('a', 32)}";
            default:
                return await ana.Do(new SessionCommand.Share(JsonSerializer.Deserialize<Role>($"\"{role}\"", ContractJson.Options), 5));
        }
    }
}
