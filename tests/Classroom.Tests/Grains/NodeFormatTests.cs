using System.Reflection;
using System.Text;
using Classroom.Grains;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Serialization;
using Orleans.Serialization.TypeSystem;

namespace Classroom.Tests.Grains;

/// <summary>What nodes send each other holds no C# name, so a type or a method can be renamed or moved.</summary>
[Trait("Area", "Faults")]
public sealed class NodeFormatTests(ClassroomApp app)
{
    private static readonly Type[] _types = typeof(Actor).Assembly.GetTypes();
    private static readonly Type[] _interfaces = [.. _types.Where(type => type.IsInterface && type.IsAssignableTo(typeof(IAddressable)))];

    [Fact]
    public void EveryGrainInterfaceAndMethodHasAnAlias() => Assert.All(
        _interfaces.SelectMany(type => type.GetMethods().Prepend<MemberInfo>(type)),
        member => Assert.True(member.IsDefined(typeof(AliasAttribute)), $"{member.Name} needs an [Alias]."));

    [Fact]
    public void EveryGrainInterfaceHasAFixedType() => Assert.All(_interfaces, type =>
        Assert.True(type.IsDefined(typeof(GrainInterfaceTypeAttribute)), $"{type.Name} needs a [GrainInterfaceType]."));

    [Fact]
    public void EveryGrainHasAFixedType() => Assert.All(_types.Where(type => type.IsSubclassOf(typeof(Grain))), type =>
        Assert.True(type.IsDefined(typeof(GrainTypeAttribute)), $"{type.Name} needs a [GrainType]."));

    [Fact]
    public void EveryArgumentAndResultIsLabelledWithoutItsCSharpName()
    {
        var labels = app.Services.GetRequiredService<TypeConverter>();
        var serializer = app.Services.GetRequiredService<Serializer>();

        Assert.All(SentTypes(), type =>
        {
            var label = labels.Format(type);
            Assert.False(label.Contains("Classroom") || label.Contains("Ens.Machine"), $"{label} needs an [Alias].");
            Assert.Equal(type, labels.Parse(label));
            Assert.True(serializer.CanSerialize(type), $"{label} cannot be serialized.");
        });
    }

    [Fact]
    public void ACommandIsSentUnderItsDeclaredName()
    {
        var sent = app.Services.GetRequiredService<Serializer>().SerializeToArray<SessionCommand>(new SessionCommand.StepBack());

        Assert.Contains("session-command.step-back", Encoding.UTF8.GetString(sent));
    }

    [Fact]
    public void ARefusalKeepsItsReasonBetweenNodes()
    {
        var serializer = app.Services.GetRequiredService<Serializer>();

        var received = serializer.Deserialize<Exception>(serializer.SerializeToArray<Exception>(new RefusedException("class-full", 3)));

        Assert.Equal(new("class-full", 3), Assert.IsType<RefusedException>(received).Reason);
    }

    /// <summary>The types in the interfaces' signatures, and those that derive from them.</summary>
    private static IEnumerable<Type> SentTypes() => _interfaces
        .SelectMany(type => type.GetMethods())
        .SelectMany(method => method.GetParameters().Select(taken => taken.ParameterType).Concat(method.ReturnType.GenericTypeArguments))
        .SelectMany(sent => _types.Where(type => type.IsSubclassOf(sent) && !type.IsAbstract).Prepend(sent))
        .Distinct();
}
