using System.IO.Compression;
using System.IO.Hashing;

namespace Ens.Cli;

/// <summary>A file or a folder inside a zip. It is unpacked in memory when it is read, and its name is never used on disk.</summary>
internal sealed class ZipEntry : Entry
{
    // The download, a student's zip in it, and two more inside that.
    private const int DeepestZip = 4;

    // Folders are walked by recursion, so the rest of a longer path stays in the file's name.
    private const int DeepestFolder = 32;

    private readonly ZipArchiveEntry? _file;
    private readonly int _depth;
    private readonly List<Entry> _children = [];
    private readonly Dictionary<string, ZipEntry> _folders = [];

    private ZipEntry(string path, string name, ZipArchiveEntry? file, int depth)
        : base(path, name)
    {
        _file = file;
        _depth = depth;
    }

    public override bool IsFolder => _file is null;

    /// <summary>What is at the top of a zip. The stream must stay open while its entries are read.</summary>
    /// <param name="zip">Its bytes.</param>
    /// <param name="path">Where it is.</param>
    /// <param name="depth">1 for a zip on disk, 2 for one inside that, and so on.</param>
    /// <param name="limit">Counts its entries.</param>
    public static List<Entry> Open(Stream zip, string path, int depth, UnpackLimit limit)
    {
        var top = new ZipEntry(path, name: "", file: null, depth);
        try
        {
            foreach (var (name, file) in ZipNames.Read(zip, count => limit.CountEntries(count, path)))
            {
                top.Add(Composed(name).Replace('\\', '/'), file);
            }
        }
        catch (Exception failure) when (IsDamage(failure))
        {
            throw new UsageException(GradeText.BadZip, path);
        }

        return top._children;
    }

    public override byte[] Read(UnpackLimit limit) =>
        _file!.Length > SourceReader.LargestFile(SourceLimits.Default) ? throw new UsageException(GradeText.TooLarge, Path) : Unpack(limit);

    protected override IEnumerable<Entry> Children(UnpackLimit limit) =>
        IsFolder ? _children
        : _depth < DeepestZip ? Open(new MemoryStream(Unpack(limit)), Path, _depth + 1, limit)
        : throw new UsageException(GradeText.ZipTooDeep.With(DeepestZip), Path);

    // Besides InvalidDataException, a wrong offset or length in a zip shows as a failed seek or read.
    private static bool IsDamage(Exception failure) =>
        failure is InvalidDataException or IOException or NotSupportedException or ArgumentException;

    private void Add(string path, ZipArchiveEntry file)
    {
        var parts = Array.FindAll(path.Split('/', DeepestFolder), part => part is not ("" or "." or ".."));
        var isFolder = path.EndsWith('/') || parts is [];
        var folder = (isFolder ? parts : parts[..^1]).Aggregate(this, (parent, name) => parent.Folder(name));
        if (!isFolder)
        {
            folder._children.Add(new ZipEntry($"{folder.Path}/{parts[^1]}", parts[^1], file, _depth));
        }
    }

    private ZipEntry Folder(string name)
    {
        if (!_folders.TryGetValue(name, out var folder))
        {
            _children.Add(folder = _folders[name] = new($"{Path}/{name}", name, file: null, _depth));
        }

        return folder;
    }

    /// <summary>Unpacks no more than the size that the zip declares, which is counted first.</summary>
    private byte[] Unpack(UnpackLimit limit)
    {
        if (_file!.IsEncrypted)
        {
            throw new UsageException(GradeText.Encrypted, Path);
        }

        limit.CountBytes(_file.Length, Path);
        var bytes = new byte[_file.Length];
        try
        {
            // The entries of an archive share its stream.
            lock (_file.Archive)
            {
                using var packed = _file.Open();
                packed.ReadExactly(bytes);
            }
        }
        catch (Exception failure) when (IsDamage(failure))
        {
            throw new UsageException(GradeText.BadZipEntry, Path);
        }

        // ZipArchive does not verify the checksum, and a damaged program would be graded as the student's own.
        return Crc32.HashToUInt32(bytes) == _file.Crc32 ? bytes : throw new UsageException(GradeText.BadZipEntry, Path);
    }
}
