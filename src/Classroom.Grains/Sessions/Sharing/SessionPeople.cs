namespace Classroom.Grains;

/// <summary>The people in a session: who is present, who holds the pen, and what they point at and say.</summary>
internal sealed class SessionPeople(SessionStore store, Func<Person?> owner, TimeProvider time)
{
    // Null when the owner holds the pen by default. If the owner is away, nobody holds it.
    private Person? _penGivenTo;

    public RoomView View { get; private set; } = RoomView.Empty;

    public Gesture Gesture { get; private set; } = Gesture.None;

    public bool IsOwnerPresent => Present(owner()?.Id) is not null;

    private Person? PenHolder => _penGivenTo ?? Present(owner()?.Id);

    /// <summary>Replaces the list of people present. Whoever has left loses the pen.</summary>
    public void SetPresent(IEnumerable<Person> viewers)
    {
        var shown = viewers.Where(person => person.Role >= Role.GuestViewer).DistinctBy(person => person.Id);
        Person[] people = [.. shown.OrderBy(person => person.Id, StringComparer.Ordinal)];
        if (!people.SequenceEqual(View.People))
        {
            View = View with { People = people };
            HandPenTo(Present(_penGivenTo?.Id));
        }
    }

    public void DemandPen(Person person)
    {
        if (PenHolder is { } holder)
        {
            RefusedException.ThrowIf(holder.Id != person.Id, "pen-held");
        }
        else if (Present(person.Id) is not null)
        {
            HandPenTo(person);
        }
    }

    /// <summary>Tells the others who drove the machine. Nothing is sent while the person is alone.</summary>
    public void NoteAct(Person person, string commandName)
    {
        var isAlone = View.People.All(present => present.Id == person.Id);
        Gesture = Gesture with { Acted = isAlone ? null : new(person, commandName) };
    }

    /// <summary>Keeps a pointer on its line through an edit, and drops it when the line or the whole program goes.</summary>
    public void FollowEdit(string before, string after, bool isSameProgram)
    {
        if (Gesture.Pointing is { Target: PointTarget.Line } pointing)
        {
            var line = isSameProgram ? LineMap.Unedited.After(before, after).ToEdited(pointing.At) : null;
            Gesture = Gesture with { Pointing = line is null ? null : pointing with { At = line.Value } };
        }
    }

    public void AskForPen(Person person)
    {
        if (IsPenOutOfReach(person))
        {
            View = View with { PenRequests = [.. View.PenRequests.Union([person.Id])] };
        }
        else
        {
            HandPenTo(person);
        }
    }

    public void GivePen(Person person, string? receiverId)
    {
        RefusedException.ThrowIf(IsPenOutOfReach(person), "pen-held");
        var mayHoldPen = Present(receiverId)?.Role >= Role.GuestEditor;
        RefusedException.ThrowIf(receiverId is not null && !mayHoldPen, "cannot-hold-pen");
        HandPenTo(Present(receiverId));
    }

    public void MoveCursor(Person person, int line, int column)
    {
        if (PenHolder?.Id == person.Id)
        {
            Gesture = Gesture with { Cursor = new(Math.Max(line, 1), Math.Max(column, 1)) };
        }
    }

    public void Point(Person person, PointTarget target, int at) =>
        Gesture = Gesture with { Pointing = target == PointTarget.Nothing ? null : new(person, target, Math.Max(at, 0)) };

    public void Say(Person person, string typed)
    {
        if (UserText.Note(typed) is { Length: > 0 } text)
        {
            store.Update(stored => stored with { Chat = Journal.Add(stored.Chat, time.GetUtcNow(), at => new(at, person, text)) });
        }
    }

    private Person? Present(string? personId) => View.People.FirstOrDefault(person => person.Id == personId);

    private bool IsPenOutOfReach(Person person) =>
        PenHolder is { } holder && holder.Id != person.Id && !person.MayTakePenFrom(holder);

    private void HandPenTo(Person? person)
    {
        _penGivenTo = person;
        var holder = PenHolder?.Id;
        Gesture = holder == View.Pen ? Gesture : Gesture with { Cursor = null };
        View = View with { Pen = holder, PenRequests = [.. View.PenRequests.Where(id => id != holder && Present(id) is not null)] };
    }
}
