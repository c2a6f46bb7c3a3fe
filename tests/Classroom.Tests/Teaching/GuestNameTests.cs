using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Security")]
public sealed class GuestNameTests(ClassroomApp app) : ComponentTest(app)
{
    [Theory]
    [InlineData(Role.GuestViewer)]
    [InlineData(Role.GuestStepper)]
    [InlineData(Role.GuestEditor)]
    public async Task AGuestWhoGivesTheInstructorsNameIsShownAsAGuest(Role role)
    {
        await using var lab = await TestClass.Create(App);
        var ana = await lab.Join();
        await ana.Do(new SessionCommand.Say("It is me"), await ana.Invite(role, "Marta"));
        await ana.Do(new SessionCommand.Say("No, it is me"), lab.Instructor);

        var chat = (await ana.Watch().First()).Chat;

        Assert.Equal([(role, "Guest Marta"), (Role.Instructor, "Marta")], chat.Select(line => (line.From.Role, line.From.ShownName())));
    }
}
