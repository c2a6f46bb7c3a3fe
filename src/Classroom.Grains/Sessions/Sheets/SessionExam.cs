using System.Collections.Immutable;

namespace Classroom.Grains;

/// <summary>What a student's library held when their last exam started.</summary>
/// <param name="EarlierPrograms">The names of the programs that are out of reach while the exam runs.</param>
/// <param name="DueAt">By sheet id, the due time of that exam and of any that overlapped it.</param>
internal sealed record StoredExamStart(IReadOnlyList<string> EarlierPrograms, ImmutableDictionary<string, DateTimeOffset> DueAt);

/// <summary>Puts a student's earlier work out of reach when their exam starts, and gives it back when the exam ends.</summary>
internal sealed class SessionExam(Session session, SessionMachine machine, Document<StoredLibrary> document)
{
    private IReadOnlyList<Sheet> _running = [];

    private Library Library => session.Workspace.Library;

    /// <summary>Call it before each command and each read, so that no timer has to be on time. True when an exam has changed.</summary>
    public bool Follow()
    {
        var running = session.Access.RunningExams;
        if (running.Count + _running.Count == 0 || running.Select(Times).SequenceEqual(_running.Select(Times)))
        {
            return false;
        }

        _running = running;
        session.Access.ForgetMembers();
        Library.HidesEarlierPrograms = running.Count > 0;
        if (running.Count > 0 && session.Access.Rules?.Kind == SessionKind.Seat)
        {
            Start();
        }

        return true;
    }

    /// <summary>Without the lines from before the exam, which could hold notes.</summary>
    public IReadOnlyList<ChatLine> Shown(IReadOnlyList<ChatLine> chat) => _running.Count == 0 ? chat : SinceStart(chat);

    private static (string, DateTimeOffset?, DateTimeOffset?) Times(Sheet exam) => (exam.Id, exam.ExamStart(), exam.DueAt);

    private ChatLine[] SinceStart(IReadOnlyList<ChatLine> chat) => [.. chat.Where(line => !_running[0].IsBeforeExam(line.At))];

    private void Start()
    {
        // Work that was due earlier is collected while it still belongs to its exercise.
        session.Submissions.CatchUp();

        // A restart or an extension continues the last exam. The same sheet, opened again after that due time, is a new one.
        var last = document.Value.LastExam;
        var continued = _running.Where(exam => last?.DueAt.TryGetValue(exam.Id, out var due) == true && exam.ExamStart() < due).ToList();
        if (last is null || continued.Count == 0)
        {
            session.Workspace.KeepVersion();
            last = new([.. Library.Names], ImmutableDictionary<string, DateTimeOffset>.Empty);
        }

        var startedAnew = _running.Except(continued).SelectMany(exam => exam.ExerciseIds).ToList();
        document.Value = document.Value with
        {
            LastExam = last with { DueAt = last.DueAt.SetItems(_running.Select(exam => KeyValuePair.Create(exam.Id, exam.DueAt!.Value))) },
            Assignments = [.. Library.Assignments.Where(program => !startedAnew.Contains(program.ExerciseId))],
        };

        // Memory and the console could hold earlier work too, even when the editor is empty.
        if (continued.Count == 0 || Library.IsHidden(session.Workspace.Name))
        {
            session.ChangeSource(files => files.OpenEmpty());
            machine.Case = null;
            machine.Reset(keepsConsole: false);
        }
    }
}
