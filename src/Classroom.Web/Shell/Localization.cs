using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Localization;

namespace Classroom.Web;

public static class Localization
{
    /// <summary>Each language with its name in that language. The first is used when the browser asks for none of them.</summary>
    internal static IReadOnlyList<(string Code, string Name)> Languages { get; } =
        [("es", "Español"), ("en", "English"), ("pt", "Português")];

    internal static string Current => CultureInfo.CurrentUICulture.TwoLetterISOLanguageName;

    /// <summary>The language is the viewer's choice if they made one, and otherwise their browser's.</summary>
    public static IApplicationBuilder UseClassroomLocalization(this IApplicationBuilder app) => app.UseRequestLocalization(options =>
    {
        string[] codes = [.. Languages.Select(language => language.Code)];
        options.SetDefaultCulture(codes[0]).AddSupportedCultures(codes).AddSupportedUICultures(codes);
        options.RequestCultureProviders =
        [
            new CookieRequestCultureProvider { CookieName = "ens-language" },
            new AcceptLanguageHeaderRequestCultureProvider { MaximumAcceptLanguageHeaderValuesToTry = 10 },
        ];
    });

    /// <summary>Fills the placeholders of a resource.</summary>
    public static string With(this string text, params ReadOnlySpan<object?> arguments) =>
        string.Format(CultureInfo.CurrentCulture, text, arguments);
}
