using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using Classroom.Grains;

namespace Classroom.Tests.Grains;

/// <summary>Each view is filled with a new value in every property, so a property that is added later is covered too.</summary>
[Trait("Area", "Security")]
public sealed class RoleViewTests
{
    private const string MachineParts = "Setup Source Problems Program Lines Run Machine Marks";
    private const string GuestParts = $"{MachineParts} Log Standing File Room Chat Gesture Case";
    private const string PublicBoard =
        "Id Name Setup IsLocked IsArchived StudentsMayShare NamesAreHidden HasProjectorLink Hold Announcements Exercise";

    [Theory]
    [InlineData(Role.Projector, MachineParts)]
    [InlineData(Role.Classmate, MachineParts)]
    [InlineData(Role.GuestViewer, GuestParts)]
    [InlineData(Role.GuestEditor, GuestParts)]
    [InlineData(Role.Student, $"{GuestParts} Checks Sheets Library Links SharedExercise")]
    public void ARoleGetsOnlyTheListedPartsOfASession(Role role, string parts) =>
        Assert.Equal(parts.Split(' ').Order(), PartsSeen<SessionView, SessionFrame>(role));

    [Theory]
    [InlineData(Role.Projector, $"{PublicBoard} Code ProjectorLayout")]
    [InlineData(Role.Student, PublicBoard)]
    public void ARoleGetsOnlyTheListedPartsOfABoardUnchanged(Role role, string parts) =>
        Assert.Equal(parts.Split(' ').Order(), PartsSeen<Board, BoardFrame>(role));

    [Theory]
    [InlineData(Role.Projector, MachineParts)]
    [InlineData(Role.Classmate, MachineParts)]
    [InlineData(Role.GuestViewer, $"{GuestParts} SharedExercise")]
    public void ALinkThatShowsTheExerciseAddsOnlyThatPartAndOnlyForAGuest(Role role, string parts) =>
        Assert.Equal(parts.Split(' ').Order(), PartsSeen<SessionView, SessionFrame>(role, seesExercise: true));

    [Theory]
    [InlineData(Role.Projector, Role.Instructor, true)]
    [InlineData(Role.Classmate, Role.Assistant, true)]
    [InlineData(Role.Projector, Role.Student, false)]
    [InlineData(Role.Classmate, Role.GuestEditor, false)]
    public void AnAudienceGetsOnlyWhatStaffPointAtAndNoName(Role role, Role sender, bool isShown)
    {
        var marta = new Classroom.Grains.Person("marta", "Marta", sender);
        var view = new SessionView { Gesture = new(new(marta, "step"), new(1, 1), new(marta, PointTarget.Line, 3)) };

        var expected = isShown ? new(Pointing: new(new("", "", Role.Assistant), PointTarget.Line, 3)) : Gesture.None;
        Assert.Equal(expected, view.SeenBy(new("someone", "Someone", role)).Gesture);
    }

    [Fact]
    public void StaffGetEveryPartOfASession() =>
        Assert.Equal(Parts<SessionView>().Select(part => part.Name).Order(), PartsSeen<SessionView, SessionFrame>(Role.Assistant));

    [Fact]
    public void StaffGetEveryPartOfABoard() =>
        Assert.Equal(Parts<Board>().Select(part => part.Name).Order(), PartsSeen<Board, BoardFrame>(Role.Assistant));

    private static IEnumerable<PropertyInfo> Parts<TView>() =>
        typeof(TView).GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(property => property.CanWrite);

    private static IEnumerable<string> PartsSeen<TView, TFrame>(Role role, bool seesExercise = false)
        where TView : IView<TView, TFrame>, new()
        where TFrame : Frame
    {
        var whole = new TView();
        foreach (var part in Parts<TView>())
        {
            part.SetValue(whole, Filler(part.PropertyType, part.GetValue(whole)));
        }

        var seen = whole.SeenBy(new("someone", "Someone", role) { SeesExercise = seesExercise });
        return Parts<TView>().Where(part => IsSame(part.GetValue(whole), part.GetValue(seen))).Select(part => part.Name).Order();
    }

    private static bool IsSame(object? whole, object? seen) => whole is ValueType ? whole.Equals(seen) : ReferenceEquals(whole, seen);

    /// <summary>A value of the type that is not the default one.</summary>
    private static object Filler(Type type, object? initial) => (Nullable.GetUnderlyingType(type) ?? type) switch
    {
        var plain when plain == typeof(bool) => initial is not true,
        var plain when plain == typeof(string) => "filled",
        var plain when plain == typeof(DateTimeOffset) => DateTimeOffset.UnixEpoch,
        { IsEnum: true } choices => Enum.GetValues(choices).Cast<object>().First(choice => !choice.Equals(initial)),
        { IsPrimitive: true } number => Convert.ChangeType(7, number, CultureInfo.InvariantCulture),
        { IsInterface: true, GenericTypeArguments: [var item] } => Activator.CreateInstance(typeof(List<>).MakeGenericType(item))!,
        { IsInterface: true } map => Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(map.GenericTypeArguments))!,
        var record => RuntimeHelpers.GetUninitializedObject(record),
    };
}
