using Ens.Machine;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>Releasing a sheet, and the private machine in which staff run a submission.</summary>
internal static class MarkHandlers
{
    public static ClassHandlers AddMarks(this ClassHandlers handlers) => handlers
        .OnChange<ReleaseMarks>((call, release) =>
            call.Class.WithSheet(call.Class.Exercises.FindSheet(release.SheetId) with { IsReleased = release.Released }))
        .On<DebugSubmission>(Debug);

    /// <summary>
    /// The machine is private for as long as it exists, because its console and its history keep a case after the case is left.
    /// Each one is a new session, so it holds nothing of the student before.
    /// </summary>
    private static async Task<CommandResult> Debug(ClassCall call, DebugSubmission debug)
    {
        DemandSeat(call, debug.SessionId);
        var machine = MachineFor(call.Class.Exercises.Read(debug.ExerciseId).Exercise, debug.Case, call.Services.Limits);
        var source = await call.Services.Grains.Session(debug.SessionId).ReadSubmission(call.Actor, debug.ExerciseId, debug.Number);
        call.DemandAllowed();
        DemandSeat(call, debug.SessionId);

        var sessionId = SessionId.New(call.State.Id);
        var earlier = call.Class.Extras.Where(extra => extra.Value.IsForMarking && extra.Value.OwnerId == call.Sender.Id);
        var classroom = call.Class.WithoutExtras([.. earlier.Select(extra => extra.Key)]);
        var added = new StoredExtra(SessionKind.Copy, call.Sender.Id) { CopiedFrom = [debug.SessionId], IsForMarking = true };
        var result = await call.State.Departures.CommitAndFinish(classroom with { Extras = classroom.Extras.Add(sessionId, added) });

        var session = call.Services.Grains.Session(sessionId);
        await session.Import(new(source, Marks.None, new StoredProgram(), machine));

        // A source with errors is not loaded, and the machine shows them.
        await call.Services.Command(sessionId, () => session.Execute(call.Actor, new SessionCommand.Assemble()));
        return result with { Value = sessionId };
    }

    private static void DemandSeat(ClassCall call, string sessionId) =>
        RefusedException.ThrowIf(!call.Class.Seats.ContainsKey(sessionId), RefusedException.NotFound);

    /// <summary>A machine that is set up as a check's is. Its load id is new, so it has no run to restore.</summary>
    private static StoredMachine MachineFor(Exercise exercise, int? caseNumber, Limits limits)
    {
        RefusedException.ThrowIf(caseNumber < 1 || caseNumber > exercise.Cases.Count, "no-such-case", caseNumber ?? 0);
        var @case = caseNumber is { } number ? exercise.Cases[number - 1] : null;
        var definition = MachineSetup.Find(exercise.Machine);
        var settings = exercise.Settings.Where(set => definition.Settings.Any(known => known.Name == set.Key && !known.HeadlessOnly));
        var stepLimit = Math.Min(@case?.StepLimit ?? definition.DefaultStepLimit, limits.StepsPerRun);
        return new()
        {
            LoadId = Secret.NewId(),
            Setup = new(definition.Id, settings.ToDictionary(), stepLimit),
            Case = @case is null ? null : new(exercise.Machine, exercise.Settings, exercise.Seed, @case),
        };
    }
}
