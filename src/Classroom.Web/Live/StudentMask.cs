namespace Classroom.Web;

/// <summary>
/// Removes the student's name from the views of their session, for a staff page that other students may see. A part that has not changed
/// keeps its instance, so the mask causes no extra renders.
/// </summary>
internal sealed class StudentMask
{
    private SessionView _seen = SessionView.Empty;
    private SessionView _masked = SessionView.Empty;

    public Sight<SessionView> Apply(Sight<SessionView> sight)
    {
        var (view, gesture) = (sight.View, sight.View.Gesture);
        _masked = view with
        {
            Standing = view.Standing.Kind == SessionKind.Seat ? view.Standing with { OwnerName = ShellText.Student } : view.Standing,
            Room = view.Room == _seen.Room ? _masked.Room : view.Room with { People = [.. view.Room.People.Select(Mask)] },
            Chat = view.Chat == _seen.Chat ? _masked.Chat : [.. view.Chat.Select(line => line with { From = Mask(line.From) })],
            Gesture = gesture with
            {
                Acted = gesture.Acted is { } act ? act with { By = Mask(act.By) } : null,
                Pointing = gesture.Pointing is { } pointing ? pointing with { By = Mask(pointing.By) } : null,
            },
        };
        _seen = view;
        return sight with { View = _masked };
    }

    private static Person Mask(Person person) => person.Role == Role.Student ? person with { Name = ShellText.Student } : person;
}
