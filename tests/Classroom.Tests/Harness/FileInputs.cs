using System.Text;
using Microsoft.Playwright;

namespace Classroom.Tests.Harness;

public static class FileInputs
{
    /// <summary>Gives a file to the workbench's Open button. Nothing waits for it to arrive.</summary>
    public static Task ChooseFileAsync(this IPage page, string name, byte[] bytes) =>
        page.GetByTestId("file").SetInputFilesAsync(Payload(name, "application/octet-stream", bytes));

    public static Task ChooseFileAsync(this IPage page, string name, string text) =>
        page.ChooseFileAsync(name, Encoding.UTF8.GetBytes(text));

    /// <summary>Gives a file to an <c>InputFile</c>, which listens only from a round trip after it appears.</summary>
    public static async Task ChooseFileAsync(this ILocator input, string name, string text)
    {
        await Eventually.TrueAsync(() => input.EvaluateAsync<bool>("input => '_blazorInputFileNextFileId' in input"));
        await input.SetInputFilesAsync(Payload(name, "text/plain", Encoding.UTF8.GetBytes(text)));
    }

    private static FilePayload Payload(string name, string type, byte[] bytes) =>
        new() { Name = name, MimeType = type, Buffer = bytes };
}
