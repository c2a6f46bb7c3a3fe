using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Classroom.Tests.Harness;

/// <summary>Uses the account pages with no browser. The client must keep cookies and not follow redirects.</summary>
public static partial class WebForms
{
    /// <summary>Opens a page and posts one of its forms, with the page's antiforgery token.</summary>
    public static async Task<HttpResponseMessage> SubmitAsync(
        this HttpClient client, string page, string form, params (string Name, string Value)[] fields)
    {
        using var content = await client.FillAsync(page, [("_handler", form), .. fields]);
        return await client.PostAsync(page, content);
    }

    /// <summary>The body of a form with these fields and the antiforgery token of a page.</summary>
    public static async Task<FormUrlEncodedContent> FillAsync(
        this HttpClient client, string page, params (string Name, string Value)[] fields)
    {
        var token = AntiforgeryToken().Match(await client.GetStringAsync(page));
        Assert.True(token.Success, $"{page} has no form.");
        return new FormUrlEncodedContent(
            fields.Append((Name: "__RequestVerificationToken", token.Groups[1].Value))
                .ToDictionary(field => field.Name, field => field.Value));
    }

    public static Task<HttpResponseMessage> TrySignInAsync(this HttpClient client, Staff staff, string page = "/sign-in") =>
        client.SubmitAsync(page, "sign-in", ("email", staff.Email), ("password", staff.Password));

    public static async Task SignInAsync(this HttpClient client, Staff staff) =>
        Assert.Equal(HttpStatusCode.Found, (await client.TrySignInAsync(staff)).StatusCode);

    public static Task<HttpResponseMessage> TryCreateAccountAsync(this HttpClient client, string link, Staff staff) =>
        client.SubmitAsync(link, "new-account", ("name", staff.Name), ("email", staff.Email), ("password", staff.Password));

    /// <summary>Redeems a set-up link or an invitation, which leaves the client signed in.</summary>
    public static async Task<Staff> CreateAccountAsync(this HttpClient client, string link, Staff staff)
    {
        Assert.Equal(HttpStatusCode.Found, (await client.TryCreateAccountAsync(link, staff)).StatusCode);
        return staff;
    }

    /// <summary>The path of a new invitation from the instructor who is signed in.</summary>
    public static async Task<string> InviteAsync(this HttpClient client) =>
        InvitationPath().Match(await (await client.SubmitAsync("/account", "invite")).Content.ReadAsStringAsync()).Value;

    public static Task<HttpResponseMessage> TryGetTokenAsync(this HttpClient client, Staff staff) =>
        client.PostAsJsonAsync("/api/v1/tokens", new { staff.Email, staff.Password });

    /// <summary>A bearer token for /api/v1 and the hub.</summary>
    public static async Task<string> GetTokenAsync(this HttpClient client, Staff staff)
    {
        using var response = (await client.TryGetTokenAsync(staff)).EnsureSuccessStatusCode();
        return (await response.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("token").GetString()!;
    }

    /// <summary>The page as a person would read it, with its entities decoded.</summary>
    public static async Task<string> TextAsync(this Task<HttpResponseMessage> response) =>
        WebUtility.HtmlDecode(await (await response).Content.ReadAsStringAsync());

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex AntiforgeryToken();

    [GeneratedRegex(@"/invite/[\w-]+")]
    private static partial Regex InvitationPath();
}
