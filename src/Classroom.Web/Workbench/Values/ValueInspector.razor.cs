using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Classroom.Web;

public sealed partial class ValueInspector
{
    private ElementReference _element;
    private string _place = "";
    private string? _error;
    private (Place Place, Message? Reason) _refused;

    protected override object? Shows => (
        Session.MayAlter,
        Inspected is { } place ? (place.Read(View.Machine), Session.MayDrive, View.Marks, View.Room, View.Standing) : default);

    private Place? Inspected => Place.Parse(_place, View.Definition);

    private string Name => Inspected switch
    {
        { Kind: PlaceKind.Register, Index: var index } => View.Definition.Registers[index].Name,
        { Kind: PlaceKind.Flag, Index: var index } => View.Definition.Flags[index],
        { Index: var address } => $"[{Notation.Address(address)}]",
        null => "",
    };

    /// <param name="place">Empty when the inspector closes.</param>
    [JSInvokable]
    public void Inspect(string place)
    {
        _place = place;
        _error = null;
        StateHasChanged();
    }

    /// <returns>False when the value was not taken, and the inspector is showing why.</returns>
    [JSInvokable]
    public async Task<bool> Change(string text)
    {
        if (Inspected is not { } place)
        {
            return true;
        }

        var (value, expected) = Read(place, text);
        var name = Name;
        var error = value is null
            ? expected
            : (await Session.SendQuietlyInOrder(place.Set(View.Definition, value.Value))).Refusal?.ToString();
        _error = Inspected == place ? error : _error;
        Report(place, error is null ? null : new("value-not-changed", name, error));
        StateHasChanged();
        return error is null;
    }

    protected override Task OnAfterRenderAsync(bool firstRender) =>
        firstRender ? Attach("attachInspector", _element) : Task.CompletedTask;

    private static IEnumerable<string> Readings(uint value, int bits) => new[]
    {
        Notation.Plain(Notation.Signed(value, bits)),
        Notation.Plain(value),
        Notation.Hexadecimal(value, bits),
        Notation.IsPrintable(value) ? $"'{(char)value}'" : null,
    }.OfType<string>().Distinct();

    /// <summary>The reader may have gone on to another value, so the status line keeps a refusal until its place is changed.</summary>
    private void Report(Place place, Message? refusal)
    {
        if (refusal is not null || (_refused.Place == place && ReferenceEquals(_refused.Reason, Session.Refusal)))
        {
            _refused = (place, refusal);
            Session.ShowRefusal(refusal);
        }
    }

    private (long? Value, string Expected) Read(Place place, string text) => place.Kind switch
    {
        PlaceKind.Flag => (text.Trim() switch { "0" => 0, "1" => 1, _ => null }, ValueText.NotABit),
        PlaceKind.Cell when Preferences.Content == ContentFormat.Ascii =>
            (text is [var character] && Notation.IsPrintable(character) ? character : null, ValueText.NotACharacter),
        _ => (Notation.Read(text), ValueText.NotANumber),
    };
}
