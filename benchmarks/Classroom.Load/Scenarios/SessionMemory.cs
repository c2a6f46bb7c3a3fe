using Ens.Machine;

namespace Classroom.Load;

/// <summary>The live heap that a typical session adds: each example opened and run, some steps taken, and one stream open.</summary>
internal static class SessionMemory
{
    private const int Sessions = 100;

    private static readonly string[] _commands = ["step", "step", "step", "run", "input", "pause", "step-back"];

    public static async Task<Figures> Measure()
    {
        await using var campus = new Campus();
        await campus.Start();
        var figures = new Figures();
        await Fill(campus, MachineCatalogue.Default);
        foreach (var machine in MachineCatalogue.All)
        {
            var before = await campus.Nodes[0].LiveMegabytes();
            await Fill(campus, machine);
            figures[$"{machine.Id}Mb"] = (await campus.Nodes[0].LiveMegabytes() - before) / Sessions;
        }

        return figures;
    }

    private static async Task Fill(Campus campus, MachineDefinition machine)
    {
        var lab = await campus.CreateLab(machine.Id);
        await Task.WhenAll(Enumerable.Range(0, Sessions).Select(async number =>
        {
            var student = await Student.Arrive(campus, lab, number);
            foreach (var example in Examples.For(machine))
            {
                await student.Send(new { Type = "open-source", example.Name, Text = example.Source });
                foreach (var command in _commands)
                {
                    await student.Hub.Try(student.Seat.SessionId, new { Type = command, Text = "7" });
                }
            }
        }));
    }
}
