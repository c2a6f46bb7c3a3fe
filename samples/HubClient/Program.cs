// Opens a practice session, steps a program to its end over the hub, and prints what each frame brings.
// It needs nothing from this repository: only a SignalR client.
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.SignalR.Client;

var server = new Uri(args is [var address] ? address : "http://localhost:5080");

using var http = new HttpClient { BaseAddress = server };
using var response = await http.PostAsJsonAsync("/api/v1/practice", new { machine = "ens2025" });
var seat = await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonObject>();
var (sessionId, token) = ((string?)seat!["sessionId"], (string?)seat["token"]);

await using var hub = new HubConnectionBuilder()
    .WithUrl(new Uri(server, "/hubs/classroom"), options => options.AccessTokenProvider = () => Task.FromResult(token))
    .Build();
await hub.StartAsync();
await Send(new { type = "set-source", text = "ININT .R1\nADD .R1, .R1\nMOVE .A, /100\nWRINT /100\nHALT" });

var state = "";
await foreach (var update in hub.StreamAsync<JsonObject>("WatchSession", sessionId))
{
    var frame = update["frame"];
    state = (string?)frame?["run"]?["state"] ?? state;
    if (frame?["machine"] is null && frame?["run"] is null)
    {
        continue;
    }

    Console.WriteLine($"{state,-12}{frame["machine"]?.ToJsonString()}");
    if (state is "halted" or "faulted")
    {
        break;
    }

    await Send(state == "needs-input" ? new { type = "input", text = "21" } : new { type = "step" });
}

async Task Send(object command)
{
    if ((await hub.InvokeAsync<JsonObject>("Send", sessionId, command))["refusal"] is { } refusal)
    {
        throw new InvalidOperationException((string?)refusal["message"]);
    }
}
