using System.Reflection;
using System.Text.Json.Nodes;
using Classroom.Grains;

namespace Classroom.Tests.Grains;

[Trait("Area", "Faults")]
public sealed class StoredFormatTests
{
    [Fact]
    public void EveryStoredRecordCanBeReadFromItsFirstFormat()
    {
        Type[] records = [.. typeof(Actor).Assembly.GetTypes().Where(type => type.IsDefined(typeof(StoredFormatAttribute)))];

        Assert.Contains(typeof(StoredClassroom), records);
        Assert.All(records, record => Assert.IsType(record, StoredFormat.Of(record).Read(version: 1, "{}")));
    }

    [Theory]
    [InlineData(1, "stored, to 2, to 3")]
    [InlineData(2, "stored, to 3")]
    [InlineData(3, "stored")]
    public void TheStepsFromTheStoredFormatOnRunInOrder(int version, string expected) =>
        Assert.Equal(new Traced(expected), StoredFormat.Of(typeof(Traced)).Read(version, """{ "trace": "stored" }"""));

    [Fact]
    public void AHigherFormatWithoutItsStepIsAnError() =>
        Assert.Contains("[UpgradeFrom(1)]", Assert.Throws<InvalidOperationException>(() => StoredFormat.Of(typeof(Stepless))).Message);

    [StoredFormat(3)]
    private sealed record Traced(string Trace)
    {
        [UpgradeFrom(2)]
        public static void ToThree(JsonObject json) => json["trace"] = $"{json["trace"]}, to 3";

        [UpgradeFrom(1)]
        public static void ToTwo(JsonObject json) => json["trace"] = $"{json["trace"]}, to 2";
    }

    [StoredFormat(2)]
    private sealed record Stepless;
}
