namespace Classroom.Grains;

/// <summary>Checks the rows of a list against one another, before any is compared with the class.</summary>
internal static class ListRows
{
    /// <summary>One row for each person. A row that repeats an earlier one is dropped, and one that contradicts it is refused.</summary>
    public static List<ListedStudent> Distinct(IEnumerable<ListedStudent> rows, int mostStudents)
    {
        List<ListedStudent> students = [];
        Dictionary<string, ListedStudent> byId = new(StringComparer.OrdinalIgnoreCase);
        Dictionary<string, ListedStudent> byEmail = new(StringComparer.OrdinalIgnoreCase);
        foreach (var row in rows.Select(Checked))
        {
            if (Repeats(row, row.StudentId, byId, "list-same-id") || Repeats(row, row.Email, byEmail, "list-same-email"))
            {
                continue;
            }

            students.Add(row);
            RefusedException.ThrowIf(students.Count > mostStudents, "list-too-many", mostStudents);
        }

        foreach (var namesakes in students.GroupBy(student => NameMatching.Key(student.Name)))
        {
            DemandDistinguishable([.. namesakes]);
        }

        return students;
    }

    private static bool Repeats(ListedStudent row, string? key, Dictionary<string, ListedStudent> earlierRows, string refusal)
    {
        if (key is null || earlierRows.TryAdd(key, row))
        {
            return false;
        }

        var earlier = earlierRows[key];
        var isSamePerson = NameMatching.Matches(row.Name, earlier.Name)
            && string.Equals(row.StudentId, earlier.StudentId, StringComparison.OrdinalIgnoreCase)
            && string.Equals(row.Email, earlier.Email, StringComparison.OrdinalIgnoreCase);
        RefusedException.ThrowIf(!isSamePerson, refusal, row.Row, earlier.Row, key);
        return true;
    }

    private static void DemandDistinguishable(ListedStudent[] namesakes)
    {
        foreach (var (index, row) in namesakes.Index())
        {
            foreach (var earlier in namesakes[..index])
            {
                var differ = StudentDetails.Differ(row.StudentId, earlier.StudentId) || StudentDetails.Differ(row.Email, earlier.Email);
                RefusedException.ThrowIf(!differ, "list-same-name", row.Row, earlier.Row, row.Name);
            }
        }
    }

    private static ListedStudent Checked(ListedStudent row)
    {
        var email = Cell(row.Email, StudentDetails.EmailLength);
        RefusedException.ThrowIf(email is not null && !StudentDetails.IsEmail(email), "list-bad-email", row.Row, email ?? "");
        return new(
            row.Row,
            Cell(row.Name, UserText.NameLength) ?? throw new RefusedException("list-name-missing", row.Row),
            Cell(row.StudentId, StudentDetails.IdLength),
            email,
            Cell(row.Group, StudentDetails.GroupLength));

        string? Cell(string? text, int longest) => text?.Length > longest
            ? throw new RefusedException("list-cell-too-long", row.Row, UserText.Tidy(text, UserText.NameLength), longest)
            : StudentDetails.Optional(text, longest);
    }
}
