namespace Classroom.Grains;

/// <summary>Works out what a list does to a classroom. A preview and an import are the same work, and only an import commits it.</summary>
internal static class ListImport
{
    public static async Task<ImportReport> Import(ClassState state, Actor actor, ClassList list, bool isPreview, Limits limits)
    {
        state.Class.Demand(actor, Role.Instructor);
        RefusedException.ThrowIf(state.Class.IsArchived, "class-archived");
        var (changed, report) = Apply(state.Id, state.Class, list, limits.StudentsPerClassroom);
        return isPreview ? report : report with { Saved = await state.Commit(changed) };
    }

    /// <summary>The listed students in the list's order, then the others in joining order. Removed students are left out.</summary>
    public static RosterEntry[] Entries(this StoredClassroom classroom) =>
    [
        .. classroom.Seats
            .Where(seat => !seat.Value.IsRemoved)
            .OrderBy(seat => seat.Value.ListPosition ?? int.MaxValue)
            .ThenBy(seat => seat.Value.Number)
            .Select(seat => new RosterEntry(seat.Key, seat.Value.Name, seat.Value.StudentId, seat.Value.Email, seat.Value.Group)),
    ];

    private static (StoredClassroom, ImportReport) Apply(string classId, StoredClassroom before, ClassList list, int mostStudents)
    {
        var rows = ListRows.Distinct(list.Students, mostStudents);
        var sessionIds = ListMatching.Match(before, rows);
        var after = before;
        foreach (var row in rows)
        {
            if (sessionIds.TryAdd(row, SessionId.New(classId)))
            {
                after = after.WithNewSeat(sessionIds[row], row.Name).WithSeat(sessionIds[row], seat => seat with { IsUnclaimed = true });
            }

            var details = row with { Group = StudentDetails.SpeltAsAmong(after.Seats.Values, row.Group) };
            after = after.WithSeat(sessionIds[row], seat => Updated(seat, details, list.HasGroups));
        }

        var students = after.Seats.Values.Count(seat => !seat.IsRemoved);
        var grows = after.Seats.Count > before.Seats.Count;
        RefusedException.ThrowIf(grows && students > mostStudents, "list-overfills-class", students, mostStudents);
        DemandOwnAddresses(after, rows, sessionIds);

        after = InOrder(after, [.. rows.Select(row => sessionIds[row])]);
        ImportedStudent[] imported =
            [.. rows.Select(row => Describe(row, before.Seats.GetValueOrDefault(sessionIds[row]), after.Seats[sessionIds[row]]))];
        var report = new ImportReport(imported, NotInFile: students - imported.Count(student => !student.IsRemoved));

        // Sessions cache their viewers' names.
        return (imported.Any(student => student.FormerName is not null) ? after.WithNewAccess() : after, report);
    }

    // An empty cell takes a student out of their group. It never takes away an id or an address, which later lists match by.
    private static StoredSeat Updated(StoredSeat seat, ListedStudent row, bool hasGroups) => seat with
    {
        Name = row.Name,
        StudentId = ListMatching.LostItsZeros(row.StudentId, seat.StudentId) ? seat.StudentId : row.StudentId ?? seat.StudentId,
        Email = row.Email ?? seat.Email,
        Group = hasGroups ? row.Group : seat.Group,
    };

    /// <summary>Refuses a row whose id is one student's and whose address is another's.</summary>
    private static void DemandOwnAddresses(StoredClassroom after, List<ListedStudent> rows, Dictionary<ListedStudent, string> sessionIds)
    {
        var holders = after.Seats.ToLookup(seat => seat.Value.Email, StringComparer.OrdinalIgnoreCase);
        foreach (var row in rows.Where(row => row.Email is not null))
        {
            if (holders[row.Email].FirstOrDefault(seat => seat.Key != sessionIds[row]).Value is { } other)
            {
                throw new RefusedException("list-email-taken", row.Row, row.Email!, other.Name);
            }
        }
    }

    /// <summary>
    /// Puts the file's students in the file's order, while listed students that it does not name keep their places. So a whole list
    /// sets the order, a correction to one row moves nobody, and a second group's list goes after the first.
    /// </summary>
    private static StoredClassroom InOrder(StoredClassroom classroom, string[] inFile)
    {
        var named = inFile.ToHashSet();
        var waiting = new Queue<string>(inFile);
        List<string> order = [];
        foreach (var (sessionId, _) in classroom.Seats.Where(seat => IsListed(seat.Key)).OrderBy(seat => seat.Value.ListPosition))
        {
            if (!named.Contains(sessionId))
            {
                order.Add(sessionId);
                continue;
            }

            // This place goes to the file's next listed student, after any new ones that come before them in the file.
            do
            {
                order.Add(waiting.Dequeue());
            }
            while (!IsListed(order[^1]));
        }

        var placed = order.Concat(waiting)
            .Select((id, index) => KeyValuePair.Create(id, classroom.Seats[id] with { ListPosition = index }));
        return classroom with { Seats = classroom.Seats.SetItems(placed) };

        bool IsListed(string sessionId) => classroom.Seats[sessionId].ListPosition is not null;
    }

    private static ImportedStudent Describe(ListedStudent row, StoredSeat? before, StoredSeat after)
    {
        var wasListed = before?.ListPosition is not null;
        var change = before is null ? SeatChange.Added
            : wasListed && before == after with { ListPosition = before.ListPosition } ? SeatChange.Unchanged
            : SeatChange.Updated;
        return new(row.Row, change, after.Name, after.StudentId, after.Email, after.Group)
        {
            FormerName = wasListed && before!.Name == after.Name ? null : before?.Name,
            IsRemoved = after.IsRemoved,
        };
    }
}
