using System.Reflection;

namespace Tests;

/// <summary>Compiled into every test project, so that <c>--filter Area=NAME</c> can select any test.</summary>
[Trait("Area", "Architecture")]
public sealed class AreaTests
{
    [Fact]
    public void EveryTestClassHasAnArea()
    {
        var testClasses = typeof(AreaTests).Assembly.GetExportedTypes()
            .Where(type => !type.IsAbstract && type.GetMethods().Any(method => method.IsDefined(typeof(FactAttribute))))
            .ToList();
        var missing = testClasses.Where(type => !type.GetCustomAttributes<TraitAttribute>().Any(trait => trait.Name == "Area")).ToList();

        Assert.Contains(typeof(AreaTests), testClasses);
        Assert.True(missing.Count == 0, $"Add [Trait(\"Area\", ...)] to: {string.Join(", ", missing)}");
    }
}
