using System.Globalization;
using System.Text;
using CsCheck;

namespace Ens.Machine.Tests.Properties;

/// <summary>
/// Property checks that try the same samples on every run. ENS_TEST_SEED and ENS_TEST_SCALE try other ones, and more.
/// </summary>
internal static class Seeded
{
    private static readonly int _seed = Setting("ENS_TEST_SEED", 2025);
    private static readonly int _scale = Setting("ENS_TEST_SCALE", 1);

    public static TheoryData<string> Machines => [.. MachineCatalogue.All.Select(machine => machine.Id)];

    /// <summary>CsCheck's own seed fixes only the first sample, so each sample is given one of its own.</summary>
    public static void Check<T>(this Gen<T> samples, int count, Action<T> assert)
    {
        for (var i = 0; i < count * _scale; i++)
        {
            samples.Sample(assert, seed: new PCG((uint)i, (ulong)_seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }

    public static void AssertHasText(Message message)
    {
        var text = MessageTexts.Machine.Find(message.Code, CultureInfo.InvariantCulture);

        Assert.True(text is not null, $"{message.Code} has no text.");
        Assert.True(
            CompositeFormat.Parse(text).MinimumArgumentCount <= message.Arguments.Count, $"{message.Code} lacks an argument.");
    }

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { } value ? int.Parse(value, CultureInfo.InvariantCulture) : usual;
}
