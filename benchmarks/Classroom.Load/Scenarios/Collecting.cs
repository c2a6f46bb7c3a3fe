using System.Collections.Concurrent;
using System.Globalization;
using Ens.Machine;

namespace Classroom.Load;

/// <summary>
/// A sheet of five exercises falls due, and no student has pressed Check. One more student saves a numbered comment ten times a second.
/// The wall's lag runs from when a comment was due to be sent until the wall shows it or a later one.
/// </summary>
internal sealed class Collecting(Campus campus, Lab lab, HubClient staff)
{
    private const int Exercises = 5;
    private const int SaveSpacingMs = 100;
    private const int QuietMs = 8_000;

    // The saves go on this long after the last check, so that the wall has shown all that were sent before it.
    private const int TailMs = 3_000;
    private const int PatienceMs = 180_000;

    private static readonly Exercise _model = Examples.ExercisesFor(MachineCatalogue.Default)[0];

    private readonly ConcurrentDictionary<string, int> _checked = [];
    private readonly ConcurrentQueue<(int Number, double At)> _shown = [];
    private readonly List<(double At, double Took)> _saves = [];
    private double _lastCheckedAt;

    public static async Task<Figures> Measure(int students)
    {
        await using var campus = new Campus();
        await campus.Start();
        return await new Collecting(campus, await campus.CreateLab(), await campus.Connect(campus.InstructorToken)).Run(students);
    }

    private async Task<Figures> Run(int students)
    {
        var exerciseIds = new List<string>();
        foreach (var number in Enumerable.Range(1, Exercises))
        {
            var text = ExerciseFile.Write(_model with { Title = $"Exercise {number}" });
            exerciseIds.Add(await staff.SendToClass(lab, new { Type = "save-exercise", Text = text }));
        }

        var sheet = new { Type = "save-sheet", Title = "Load", ExerciseIds = exerciseIds };
        var sheetId = await staff.SendToClass(lab, sheet);
        var typist = await Student.Arrive(campus, lab, 0);
        await staff.Watch("WatchWall", lab.Id, frame => Record(frame, typist.Seat.SessionId));
        await Task.WhenAll(Enumerable.Range(1, students).Select(number => Work(number, exerciseIds)));

        var due = Samples.Now + QuietMs;
        var dueAt = TimeProvider.System.GetUtcNow().AddMilliseconds(QuietMs);
        await staff.SendToClass(lab, new { sheet.Type, sheet.Title, sheet.ExerciseIds, SheetId = sheetId, DueAt = dueAt });
        await KeepSaving(typist, until: () => _checked.Values.Sum() < students * Exercises ? due + PatienceMs : _lastCheckedAt + TailMs);

        var (before, during) = (Lags(due - QuietMs, due - TailMs), Lags(due, _lastCheckedAt));
        return new()
        {
            ["students"] = students,
            ["checked"] = _checked.Values.Sum(),
            ["lost"] = (students * Exercises) - _checked.Values.Sum(),
            ["allCheckedSeconds"] = (_lastCheckedAt - due) / 1000,
            ["wallLagBeforeMaxMs"] = before.Wall.Percentile(100),
            ["wallLagDuringMaxMs"] = during.Wall.Percentile(100),
            ["saveBeforeMaxMs"] = before.Save.Percentile(100),
            ["saveDuringMaxMs"] = during.Save.Percentile(100),
        };
    }

    /// <summary>One program in ten never ends, so its cases run to their step limit.</summary>
    private async Task Work(int number, List<string> exerciseIds)
    {
        var student = await Student.Arrive(campus, lab, number);
        foreach (var (index, id) in exerciseIds.Index())
        {
            await student.Send(new { Type = "open-exercise-program", ExerciseId = id });
            await student.Write((number + index) % 10 == 0 ? Student.Program : _model.Solution!);
        }
    }

    private async Task KeepSaving(Student typist, Func<double> until)
    {
        for (var at = Samples.Now; Samples.Now < until(); at += SaveSpacingMs)
        {
            await Samples.Until(at);
            await typist.Write($";{_saves.Count}");
            _saves.Add((at, Samples.Now - at));
        }
    }

    private void Record(Frame frame, string typistId)
    {
        foreach (var (sessionId, summary) in frame.Tiles ?? [])
        {
            if (sessionId == typistId && int.TryParse(summary.Excerpt.TrimStart(';'), CultureInfo.InvariantCulture, out var number))
            {
                _shown.Enqueue((number, Samples.Now));
            }

            if (summary.Sheets?.Checked is { } count && count > _checked.GetValueOrDefault(sessionId))
            {
                _lastCheckedAt = Samples.Now;
                _checked[sessionId] = count;
            }
        }
    }

    private (Samples Wall, Samples Save) Lags(double from, double end)
    {
        var (wall, save) = (new Samples(), new Samples());
        foreach (var (number, (at, took)) in _saves.Index().Where(sent => sent.Item.At >= from && sent.Item.At <= end))
        {
            wall.Add(_shown.Where(shown => shown.Number >= number).Select(shown => shown.At).DefaultIfEmpty(Samples.Now).First() - at);
            save.Add(took);
        }

        return (wall, save);
    }
}
