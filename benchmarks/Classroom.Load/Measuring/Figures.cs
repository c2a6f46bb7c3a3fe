using System.Text.Json.Nodes;

namespace Classroom.Load;

/// <summary>What a scenario measured, by name and in order.</summary>
internal sealed class Figures
{
    private readonly JsonObject _figures = [];

    public double this[string name]
    {
        set => _figures[name] = Math.Round(value, 2);
    }

    public void Add(string name, IEnumerable<double> series) =>
        _figures[name] = new JsonArray([.. series.Select(value => (JsonNode)Math.Round(value, 1))]);

    public string Format(bool asJson) =>
        asJson ? _figures.ToJsonString() : string.Join('\n', _figures.Select(figure => $"{figure.Key,-28}{figure.Value!.ToJsonString()}"));
}
