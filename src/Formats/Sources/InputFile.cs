namespace ExactVoronoi.Formats.Sources;

/// <summary>What a reader is given: a path with the files beside it, or a stream.</summary>
internal sealed class InputFile
{
    private readonly Stream? stream;

    /// <exception cref="ArgumentException">The path is null or empty.</exception>
    public InputFile(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        Name = path;
    }

    /// <exception cref="ArgumentException">The stream is null or cannot be read.</exception>
    public InputFile(Stream input, ReadOptions? options)
    {
        ArgumentNullException.ThrowIfNull(input);
        stream = input.CanRead ? input : throw new ArgumentException("The stream cannot be read.", nameof(input));
        Name = options?.StreamName ?? (input as FileStream)?.Name ?? "stream";
    }

    /// <summary>The path, or what messages call the stream.</summary>
    public string Name { get; }

    /// <summary>In lower case, with its period.</summary>
    public string Extension => Path.GetExtension(Name).ToLowerInvariant();

    /// <summary>Whether it is a file that can be opened by its name and read in any order, unlike a pipe.</summary>
    public bool IsOnDisk =>
        stream is null && File.Exists(Name)
        && (File.ResolveLinkTarget(Name, returnFinalTarget: true) ?? new FileInfo(Name))
            is FileInfo { Exists: true, Length: > 0 };

    public static MemoryStream StreamOf(ArraySegment<byte> bytes) => new(bytes.Array!, bytes.Offset, bytes.Count);

    /// <summary>The text of a .prj or other small part, which may have a byte-order mark and padding.</summary>
    public static string TextOf(ArraySegment<byte> bytes)
    {
        using var reader = new StreamReader(StreamOf(bytes));
        return reader.ReadToEnd().TrimEnd('\0').Trim();
    }

    /// <summary>The file of the same name with another extension, in either letter case, or null.</summary>
    public static string? Beside(string path, string extension) => Array.Find(
        [Path.ChangeExtension(path, extension), Path.ChangeExtension(path, extension.ToUpperInvariant())], File.Exists);

    /// <summary>The content. A stream is read from its position to its end, and stays open.</summary>
    /// <exception cref="InputException">The file is missing, unreadable or too large.</exception>
    public ArraySegment<byte> Load() => stream is null
        ? TextFile.Load(Name)
        : TextFile.Load(Name, stream, stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0);

    /// <summary>The content of the file <see cref="Beside"/> it, or null. A stream has none.</summary>
    public ArraySegment<byte>? Part(string extension) =>
        stream is null && Beside(Name, extension) is string part ? TextFile.Load(part) : (ArraySegment<byte>?)null;
}
