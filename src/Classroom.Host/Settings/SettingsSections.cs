using System.ComponentModel.DataAnnotations;

namespace Classroom.Host.Settings;

internal static class SettingsSections
{
    /// <summary>Reads a section, refusing a misspelt key or a value that the class's annotations do not allow.</summary>
    public static T Read<T>(this IConfiguration configuration, string name)
        where T : class, new()
    {
        var section = configuration.GetSection(name);
        var known = typeof(T).GetProperties().Where(property => property.CanWrite).Select(property => property.Name).ToList();
        if (section.GetChildren().FirstOrDefault(child => !known.Contains(child.Key, StringComparer.OrdinalIgnoreCase)) is { } unknown)
        {
            throw new OperatorException(SettingsText.Unknown.With(unknown.Path, string.Join(", ", known)));
        }

        var settings = new T();
        try
        {
            section.Bind(settings);
        }
        catch (InvalidOperationException failure)
        {
            throw new OperatorException(SettingsText.Invalid.With(failure.Message), failure);
        }

        List<ValidationResult> problems = [];
        return Validator.TryValidateObject(settings, new ValidationContext(settings), problems, validateAllProperties: true)
            ? settings
            : throw new OperatorException(
                SettingsText.Invalid.With($"{name}:{problems[0].MemberNames.First()}. {problems[0].ErrorMessage}"));
    }
}
