using System.Text.Json;
using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>Keeps a wall's arrangement in the browser tab, for the watch page and for the return to the wall.</summary>
internal static class WallMemory
{
    public static string Key(string classId) => $"ens.wall.{classId}";

    public static Task RememberWall(this IJSRuntime js, string classId, WallArrangement arrangement) =>
        js.RememberInTab(Key(classId), JsonSerializer.Serialize(arrangement, ContractJson.Options));

    public static async Task<WallArrangement> RecallWall(this IJSRuntime js, string classId)
    {
        try
        {
            return JsonSerializer.Deserialize<WallArrangement>(await js.RecallInTab(Key(classId)) ?? "{}", ContractJson.Options) ?? new();
        }
        catch (JsonException)
        {
            // Another version of the server may have written it.
            return new();
        }
    }
}
