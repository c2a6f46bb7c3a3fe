using Microsoft.AspNetCore.Components.Forms;
using Microsoft.JSInterop;

namespace Classroom.Web;

internal static class Uploads
{
    /// <summary>The bytes that a browser offers; none for no stream. More than <paramref name="most"/> are never sent.</summary>
    /// <exception cref="RefusedException">There are too many, or they did not arrive.</exception>
    public static async Task<byte[]> ReadAll(this IJSStreamReference? offered, long most, Limits limits)
    {
        if (offered is null)
        {
            return [];
        }

        try
        {
            await using var reference = offered;
            if (offered.Length > most)
            {
                throw new RefusedException("source-too-large", limits.SourceBytes);
            }

            var bytes = new byte[offered.Length];
            await using var stream = await offered.OpenReadStreamAsync(most);
            await stream.ReadExactlyAsync(bytes);
            return bytes;
        }
        catch (Exception error) when (error is not RefusedException)
        {
            // Blazor reports a lost connection, a timeout and a file that has vanished with as many kinds of exception.
            throw new RefusedException("upload-failed");
        }
    }

    /// <summary>A chosen file, or its first <paramref name="most"/> bytes.</summary>
    /// <exception cref="RefusedException">They did not arrive.</exception>
    public static async Task<byte[]> ReadUpTo(this IBrowserFile file, long most)
    {
        try
        {
            var bytes = new byte[Math.Min(file.Size, most)];
            await using var stream = file.OpenReadStream(long.MaxValue);
            await stream.ReadExactlyAsync(bytes);
            return bytes;
        }
        catch (Exception error) when (error is not RefusedException)
        {
            throw new RefusedException("upload-failed");
        }
    }
}
