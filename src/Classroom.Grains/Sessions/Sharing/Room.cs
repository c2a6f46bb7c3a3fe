using System.Text.Json;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Grains;

/// <summary>The people in a session: who is present, who holds the pen, what they point at and say, and who is invited.</summary>
internal sealed class Room(string sessionId, SessionStore store, Func<Person?> owner, GrainServices services)
{
    private const int MostLinks = 20;
    private const int LongestLinkMinutes = 30 * 24 * 60;

    // Null while the pen rests with the owner, or with nobody when the owner is away.
    private Person? _penGivenTo;

    public RoomView View { get; private set; } = RoomView.Empty;

    public Gesture Gesture { get; private set; } = Gesture.None;

    public bool IsOwnerPresent => Present(owner()?.Id) is not null;

    private Person? PenHolder => _penGivenTo ?? Present(owner()?.Id);

    private IEnumerable<StoredLink> LiveLinks => store.Session.Value.Links.Where(link => link.Expires > services.Now);

    public IReadOnlyList<ShareLinkView> Links() =>
        store.Session.Value.Links.Count == 0 ? [] : [.. LiveLinks.Select(link => new ShareLinkView(link.Id, link.Role, link.Expires))];

    /// <summary>Takes the viewers there are now. Whoever has left loses the pen.</summary>
    public void Seat(IEnumerable<Person> viewers)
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

    public void NoteAct(Person person, MachineCommand command)
    {
        var isAlone = View.People.All(present => present.Id == person.Id);
        var act = isAlone ? null : new Act(person, JsonNamingPolicy.KebabCaseLower.ConvertName(command.GetType().Name));
        Gesture = Gesture with { Acted = act };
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

    /// <summary>Returns the token of a new link, and otherwise null.</summary>
    public string? Apply(Person person, RoomCommand command)
    {
        switch (command)
        {
            case Share share:
                return Invite(person, share);
            case RevokeLink revoke:
                store.Update(stored => stored with { Links = [.. LiveLinks.Where(link => link.Id != revoke.LinkId)] });
                break;
            case AskForPen when IsPenOutOfReach(person):
                View = View with { PenRequests = [.. View.PenRequests.Union([person.Id])] };
                break;
            case AskForPen:
                HandPenTo(person);
                break;
            case GivePen give:
                RefusedException.ThrowIf(IsPenOutOfReach(person), "pen-held");
                var mayHoldPen = Present(give.PersonId)?.Role >= Role.GuestEditor;
                RefusedException.ThrowIf(give.PersonId is not null && !mayHoldPen, "cannot-hold-pen");
                HandPenTo(Present(give.PersonId));
                break;
            case MoveCursor cursor when PenHolder?.Id == person.Id:
                Gesture = Gesture with { Cursor = new(Math.Max(cursor.Line, 1), Math.Max(cursor.Column, 1)) };
                break;
            case Point point:
                var pointing = new Pointing(person, point.Target, Math.Max(point.At, 0));
                Gesture = Gesture with { Pointing = point.Target == PointTarget.Nothing ? null : pointing };
                break;
            case Say say when UserText.Note(say.Text) is { Length: > 0 } text:
                store.Update(stored => stored with { Chat = Journal.Add(stored.Chat, services.Now, at => new(at, person, text)) });
                break;
        }

        return null;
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

    private string Invite(Person person, Share share)
    {
        RefusedException.ThrowIf(share.Role is < Role.GuestViewer or > Role.GuestEditor, "bad-link-role");
        RefusedException.ThrowIf(share.Minutes is < 1 or > LongestLinkMinutes, "out-of-range", share.Minutes, 1, LongestLinkMinutes);
        RefusedException.ThrowIf(LiveLinks.Count() >= MostLinks, "too-many-links", MostLinks);
        var (token, hash) = Actor.Issue(ActorKind.Guest, sessionId);
        var staffId = person.Role >= Role.Assistant ? person.Id : null;
        var link = new StoredLink(Secret.NewId(), hash, share.Role, services.Now.AddMinutes(share.Minutes), staffId);
        store.Update(stored => stored with { Links = [.. LiveLinks, link] });
        return token;
    }
}
