using System.Text.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>Reads the exercise form's texts from the browser, where they stay until they are saved and survive a reload.</summary>
internal sealed class DraftStorage(IJSRuntime js, Limits limits, string classId)
{
    private const string Module = "exercises/draft.js";

    // A JSON escape such as \u0001 takes six bytes for one character.
    private const long MostBytesPerCharacter = 6;
    private const int BytesForFieldNames = 65_536;

    private long MostBytes => (MostBytesPerCharacter * limits.ExerciseCharacters) + BytesForFieldNames;

    /// <summary>From now on the browser stores every change to the form.</summary>
    public Task Keep(ElementReference form, OpenedExercise opened) =>
        js.Call(Module, "keep", classId, form, JsonSerializer.Serialize(opened, ContractJson.Options));

    public Task Forget() => js.Call(Module, "forget", classId);

    /// <summary>The texts now in the form; null when the page has gone.</summary>
    public Task<Dictionary<string, string>?> Read(ElementReference form) => Fetch<Dictionary<string, string>>("read", form, MostBytes);

    /// <summary>The form that this tab had open with unsaved changes, or null.</summary>
    public async Task<OpenedExercise?> Recover()
    {
        try
        {
            // It holds the exercise twice: as it was opened and as it was typed.
            var opened = await Fetch<OpenedExercise>("kept", classId, 2 * MostBytes);
            return opened is { Typed: { } typed } && ExerciseDraft.Of(opened.Exercise, typed).IsChanged ? opened : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<T?> Fetch<T>(string function, object argument, long most)
        where T : class
    {
        var offered = await BrowserModules.UnlessGone(async () =>
        {
            await using var module = await js.Import(Module);
            return await module.InvokeAsync<IJSStreamReference?>(function, argument);
        });

        return offered is null ? null
            : offered.Length > most ? throw new RefusedException("exercise-too-large", limits.ExerciseCharacters)
            : JsonSerializer.Deserialize<T>(await offered.ReadAll(most, limits), ContractJson.Options);
    }
}
