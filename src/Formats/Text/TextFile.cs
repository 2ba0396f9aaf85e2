using System.Text;

namespace ExactVoronoi.Formats.Text;

/// <summary>The one place where a file's bytes become text.</summary>
internal static class TextFile
{
    public const int MaxBytes = 500_000_000;

    // UTF-32's little-endian mark begins with UTF-16's, so it comes first.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(true, true), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>The file's text, with "\n" for every kind of line end.</summary>
    /// <param name="path">The file.</param>
    /// <param name="declared">The encoding to use if the file has no byte-order mark.</param>
    /// <param name="strict">Whether bytes that are not in the encoding are an error, or become U+FFFD.</param>
    /// <exception cref="InputException">The file is missing, empty, too large or not text.</exception>
    public static string Read(string path, Encoding? declared, bool strict)
    {
        ReadOnlySpan<byte> bytes = Load(path);
        RefuseBinary(path, bytes);
        Encoding encoding = TakeMark(ref bytes) ?? declared ?? Guess(bytes);
        string text = strict ? Decode(path, bytes, encoding) : encoding.GetString(bytes);
        return string.IsNullOrWhiteSpace(text)
            ? throw new InputException(path, null, "The file is empty.")
            : WithPlainLineEnds(text);
    }

    private static Span<byte> Load(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            long size = file.CanSeek ? file.Length : 0;
            var content = new MemoryStream(size <= MaxBytes ? (int)size : throw TooLarge(path));
            byte[] chunk = new byte[1 << 16];
            while (file.Read(chunk) is > 0 and var count)
            {
                content.Write(chunk, 0, content.Length + count <= MaxBytes ? count : throw TooLarge(path));
            }

            return content.GetBuffer().AsSpan(0, (int)content.Length);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            string reason = Directory.Exists(path) ? "This is a folder, not a file."
                : e is FileNotFoundException or DirectoryNotFoundException ? "There is no such file."
                : $"The file cannot be read. {e.Message}";
            throw new InputException(path, null, reason, e);
        }
    }

    private static InputException TooLarge(string path) => new(path, null, "The file is above the limit of 500 MB.");

    private static void RefuseBinary(string path, ReadOnlySpan<byte> bytes)
    {
        string? kind = bytes switch
        {
            [0x50, 0x4B, 3, 4, ..] => "a workbook or ZIP archive",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel workbook",
            [0x1F, 0x8B, ..] => "a gzip archive",
            [0, 0, 0x27, 0x0A, ..] => "a Shapefile",
            _ => bytes.StartsWith("SQLite format 3"u8) ? "a GeoPackage or SQLite database" : null,
        };
        if (kind is not null)
        {
            throw new InputException(path, null, $"This is {kind}. Save sites as CSV, and areas as GeoJSON.");
        }
    }

    private static Encoding? TakeMark(ref ReadOnlySpan<byte> bytes)
    {
        foreach (Encoding encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                bytes = bytes[encoding.Preamble.Length..];
                return encoding;
            }
        }

        return null;
    }

    // In UTF-16, every other byte of ASCII text is zero.
    private static Encoding Guess(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };

    private static string Decode(string path, ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return strict.GetString(bytes);
        }
        catch (DecoderFallbackException e)
        {
            string before = encoding.GetString(bytes[..Math.Clamp(e.Index, 0, bytes.Length)]);
            throw new InputException(
                path,
                WithPlainLineEnds(before).AsSpan().Count('\n') + 1,
                $"The text is not valid {encoding.WebName.ToUpperInvariant()}. Save the file as UTF-8, or name its " +
                "code page with --encoding, such as --encoding windows-1252.",
                e);
        }
    }

    private static string WithPlainLineEnds(string text) =>
        text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
}
