using System.Collections.ObjectModel;
using System.IO.Compression;
using System.Text;
using System.Text.Unicode;

namespace Ens.Cli;

/// <summary>
/// Decodes the names in a zip. One that is not marked as UTF-8 may still be UTF-8 (macOS), or be in the DOS code page
/// (Windows Explorer) or the Windows one (some libraries), and the zip does not say which.
/// </summary>
internal static class ZipNames
{
    private const string CommonAccents = "áéíóúüñçãõâêôàÁÉÍÓÚÜÑÇÃÕÂÊÔÀ";

    private static readonly Encoding _dos = CodePagesEncodingProvider.Instance.GetEncoding(850)!;
    private static readonly Encoding _windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>Each entry with its name. <paramref name="accept"/> gets their number first, and may refuse it by throwing.</summary>
    public static List<(string Name, ZipArchiveEntry File)> Read(Stream zip, Action<int> accept)
    {
        // ZipArchive gives neither the mark nor the bytes. A name is unmarked if it depends on the encoding; Latin-1 keeps its bytes.
        var files = Entries(zip, Encoding.Latin1);
        accept(files.Count);
        var unmarked = files.Zip(Entries(zip, _dos))
            .Where(pair => pair.First.FullName != pair.Second.FullName)
            .ToDictionary(pair => pair.First, pair => Encoding.Latin1.GetBytes(pair.First.FullName));

        // One code page serves the whole zip, so that a student's name is the same on each of their files.
        var legacy = unmarked.Values.Where(name => !Utf8.IsValid(name)).ToList();
        var codePage = new[] { _dos, _windows }.MaxBy(encoding => legacy.Sum(name => (long)LikelyLetters(encoding.GetString(name))))!;
        return [.. files.Select(file => (unmarked.TryGetValue(file, out var name) ? Decode(name) : file.FullName, file))];

        string Decode(byte[] name) => (Utf8.IsValid(name) ? Encoding.UTF8 : codePage).GetString(name);
    }

    private static ReadOnlyCollection<ZipArchiveEntry> Entries(Stream zip, Encoding names) =>
        new ZipArchive(zip, ZipArchiveMode.Read, leaveOpen: true, names).Entries;

    /// <summary>Counts Spanish and Portuguese letters, except a capital after a small letter: José misread is JosÚ.</summary>
    private static int LikelyLetters(string name) => name
        .Where((letter, at) => CommonAccents.Contains(letter) && !(char.IsUpper(letter) && at > 0 && char.IsLower(name[at - 1])))
        .Count();
}
