using static Classroom.Grains.SessionCommand;

namespace Classroom.Grains;

/// <summary>A student's marks. None is stored: each follows from the submissions, the due times and the staff's feedback.</summary>
internal sealed class SessionMarks(
    Document<StoredSubmissions> document, SessionAccess access, SessionSheets sheets, SessionSubmissions submissions, TimeProvider time)
{
    private const int MostComments = 100;
    private const int LongestQuote = 120;
    private const int Decimals = 2;

    // An exercise that is in no sheet is marked as if its sheet had no times.
    private static readonly Sheet _noSheet = new(Id: "", Title: "", ExerciseIds: []);

    public StudentMarks All()
    {
        submissions.CatchUp();
        var scored = Scored();
        var others = access.Rules!.Exercises.Where(exercise => !sheets.Holding(exercise.Id).Any());
        return new(
            [.. sheets.Assigned.Select(sheet => Mark(sheet, scored))],
            [.. others.Select(exercise => Feedback(_noSheet.Id, exercise.Id).Mark(_noSheet, exercise, scored))],
            scored);
    }

    /// <summary>What may be told to the student, or sent elsewhere as their mark; null until the sheet is released.</summary>
    public SheetMark? Released(string sheetId) =>
        sheets.Assigned.FirstOrDefault(sheet => sheet.Id == sheetId) is { IsReleased: true } released ? Mark(released, Scored()) : null;

    public void Set(SetMark set)
    {
        var (_, exercise, feedback) = Demand(set.SheetId, set.ExerciseId);
        var most = exercise.Points ?? exercise.Cases;
        var isValid = set.Points is not { } points || (points >= 0 && points <= most && points == Math.Round(points, Decimals));
        RefusedException.ThrowIf(!isValid, "bad-mark", Ens.Machine.PointsValue.Write(most)!);
        Keep(feedback with { Override = set.Points });
    }

    public void Accept(AcceptLate accept)
    {
        var (sheet, _, feedback) = Demand(accept.SheetId, accept.ExerciseId);
        var newest = feedback.Late(sheet, WorkFor(sheet, Scored())).Max(submission => (DateTimeOffset?)submission.At);
        RefusedException.ThrowIf(accept.Accepted && newest is null, "no-late-work");
        Keep(feedback with { LateAcceptedUntil = accept.Accepted ? newest : null });
    }

    public string Save(Person author, SaveComment save)
    {
        var (_, _, feedback) = Demand(save.SheetId, save.ExerciseId);
        var text = save.Text.ReplaceLineEndings("\n").Trim();
        RefusedException.ThrowIf(text.Length == 0, "text-missing");
        RefusedException.ThrowIf(text.Length > Comment.LongestText, "text-too-long", Comment.LongestText);
        if (save.CommentId is { } id)
        {
            var old = feedback.Comments.FirstOrDefault(comment => comment.Id == id) ?? throw new RefusedException("no-such-comment");
            var edited = old with { Author = author.Name, Text = text };
            Keep(feedback with { Comments = [.. feedback.Comments.Select(comment => comment == old ? edited : comment)] });
            return id;
        }

        RefusedException.ThrowIf(feedback.Comments.Count >= MostComments, "too-many-comments", MostComments);
        var added = new Comment(Secret.NewId(), author.Name, time.GetUtcNow(), text, LineOf(author, save));
        Keep(feedback with { Comments = [.. feedback.Comments, added] });
        return added.Id;
    }

    public void Delete(DeleteComment delete)
    {
        var (_, _, feedback) = Demand(delete.SheetId, delete.ExerciseId);
        Keep(feedback with { Comments = [.. feedback.Comments.Where(comment => comment.Id != delete.CommentId)] });
    }

    private CommentedLine? LineOf(Person author, SaveComment save)
    {
        if (save.Line is not { } line)
        {
            return null;
        }

        var number = save.Submission ?? throw new RefusedException("line-without-submission");
        var source = submissions.Source(author, save.ExerciseId, number).Text;
        var lines = source.Split('\n');
        RefusedException.ThrowIf(line < 1 || line > lines.Length, "no-such-line", line);
        return new(SourceText.Of(source).Revision, line, UserText.Tidy(lines[line - 1], LongestQuote));
    }

    private SheetMark Mark(Sheet sheet, Submission[] scored)
    {
        var work = WorkFor(sheet, scored);
        return new(sheet.Id, sheet.ExerciseIds.Select(id => Feedback(sheet.Id, id).Mark(sheet, sheets.Entry(id)!, work)).ToValueList());
    }

    /// <summary>An answer in a later exam is not late work for this sheet, whose release would give away its hidden results.</summary>
    private Submission[] WorkFor(Sheet sheet, Submission[] scored)
    {
        var inLaterExams = sheets.Assigned.Where(other => other.IsExam)
            .SelectMany(exam => exam.ExerciseIds.SelectMany(id => exam.OnTime(scored, id)))
            .Where(submission => sheet.IsLateAt(submission.At));
        return [.. scored.Except(inLaterExams)];
    }

    /// <summary>The stored scores, with nothing withheld. One that is for an exercise's earlier cases is left out.</summary>
    private Submission[] Scored() =>
    [
        .. document.Value.All.Select(stored => stored.CasesVersion == sheets.Entry(stored.Submission.ExerciseId)?.CasesVersion
            ? stored.Submission
            : stored.Submission with { Score = null }),
    ];

    private StoredFeedback Feedback(string sheetId, string exerciseId) =>
        document.Value.Feedback.FirstOrDefault(feedback => feedback.IsFor(sheetId, exerciseId)) ?? new(sheetId, exerciseId);

    private (Sheet Sheet, ExerciseEntry Exercise, StoredFeedback Feedback) Demand(string sheetId, string exerciseId)
    {
        RefusedException.ThrowIf(access.Rules!.Kind != SessionKind.Seat, "not-a-student");
        var sheet = sheets.Assigned.FirstOrDefault(sheet => sheet.Id == sheetId) ?? throw new RefusedException("no-such-sheet");
        RefusedException.ThrowIf(!sheet.ExerciseIds.Contains(exerciseId), "no-such-exercise");
        return (sheet, sheets.Entry(exerciseId)!, Feedback(sheetId, exerciseId));
    }

    private void Keep(StoredFeedback changed) => document.Value = document.Value with
    {
        Feedback = [.. document.Value.Feedback.Where(other => !other.IsFor(changed.SheetId, changed.ExerciseId)), changed],
    };
}
