using Classroom.Grains;
using Classroom.Tests.Grains;
using Ens.Machine;
using Microsoft.Extensions.DependencyInjection;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class SentProgramTests(ClassroomApp app)
{
    [Fact]
    public async Task ALateJoinerOpensOnTheNewestProgramAndHasTheFourBeforeIt()
    {
        await using var lab = await TestClass.Create(app);
        for (var number = 1; number <= 6; number++)
        {
            await lab.Do(new SendProgram($"{number}.ens", $"WRINT #{number}"));
        }

        var late = await lab.Join();

        var view = await late.Watch().First();
        Assert.Equal(("6.ens", "WRINT #6", null), (view.File.Name, view.Source.Text, view.Library.Offered));
        Assert.Equal(["2.ens", "3.ens", "4.ens", "5.ens", "6.ens"], await late.ProgramNames());
    }

    [Fact]
    public async Task ACorrectedProgramReplacesTheOneOfItsName()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Do(new SendProgram("task.ens", "WRINT #1"));
        await lab.Do(new SendProgram("task.ens", "WRINT #2"));

        var late = await lab.Join();

        Assert.Equal([new("task.ens", "WRINT #2")], await lab.Sessions.ReadPrograms(late.Actor, late.Id));
    }

    [Fact]
    public async Task AfterARestartNewStudentsGetTheProgramAndThoseWhoChangedItGetNoSecondCopy()
    {
        await using var lab = await TestClass.Create(app);
        var early = await lab.Join("Ana");
        await lab.Do(new SendProgram("task.ens", "WRINT #1"));
        var late = await lab.Join("Luis");
        await early.Do(new SessionCommand.SetSource("WRINT #2"));
        await late.Do(new SessionCommand.SetSource("WRINT #3"));

        await TestClass.Evict(app.Services.GetRequiredService<IGrainFactory>().Classroom(lab.Id));
        var later = await lab.Join("Eva");

        foreach (var student in new[] { early, late, later })
        {
            Assert.Equal(["task.ens"], await student.ProgramNames());
        }
    }

    [Fact]
    public async Task AProgramForSomeStudentsIsNotKept()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Do(new SendProgram("task.ens", "NOP", [(await lab.Join("Ana")).Id]));

        Assert.Empty(await (await lab.Join("Luis")).ProgramNames());
    }

    [Fact]
    public async Task AWithdrawnProgramStaysOnlyWithThoseWhoHaveIt()
    {
        await using var lab = await TestClass.Create(app);
        var early = await lab.Join("Ana");
        await lab.Do(new SendProgram("task.ens", "NOP"));

        await lab.Do(new WithdrawPrograms());

        Assert.Empty(await (await lab.Join("Luis")).ProgramNames());
        Assert.Equal(["task.ens"], await early.ProgramNames());
    }

    [Fact]
    public async Task AProgramForAnotherMachineIsNotHandedOut()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Do(new SendProgram("task.ens", "NOP"));

        await lab.Do(new Configure("Lab", MachineSetup.For(MachineCatalogue.Find("reg32")!), StudentsMayShare: true));

        Assert.Empty(await (await lab.Join()).ProgramNames());
    }

    [Fact]
    public async Task DeletingAClassDeletesItsSentPrograms()
    {
        await using var lab = await TestClass.Create(app);
        var secret = Guid.NewGuid().ToString();
        await lab.Do(new SendProgram("task.ens", $"NOP ; {secret}"));
        Assert.NotEmpty(await StoredRows.Mentioning(app, secret));

        await lab.Do(new Delete());

        Assert.Empty(await StoredRows.Mentioning(app, secret, lab.Id));
    }
}

internal static class StudentPrograms
{
    public static async Task<string[]> ProgramNames(this Student student) =>
        [.. (await student.Class.Sessions.ReadPrograms(student.Actor, student.Id)).Select(program => program.Name).Order()];
}
