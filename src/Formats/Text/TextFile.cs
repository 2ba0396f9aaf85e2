using System.Text;

namespace ExactVoronoi.Formats.Text;

/// <summary>The one place where a file's bytes become text.</summary>
internal static class TextFile
{
    public const int MaxBytes = 500_000_000;

    // UTF-32's little-endian mark begins with UTF-16's, so it comes first.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(true, true), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>A file's text, with "\n" for every kind of line end.</summary>
    /// <exception cref="InputException">The file is empty, is not text, or is not in the encoding.</exception>
    public static string Decode(string path, ReadOnlySpan<byte> bytes, ReadOptions options)
    {
        RefuseBinary(path, bytes);
        Encoding encoding = TakeMark(ref bytes) ?? options.Encoding ?? Guess(path, bytes, options);
        string text = Decode(path, bytes, encoding);
        return string.IsNullOrWhiteSpace(text)
            ? throw new InputException(path, null, "The file is empty.")
            : WithPlainLineEnds(text);
    }

    /// <exception cref="InputException">The file is missing, unreadable or too large.</exception>
    public static ArraySegment<byte> Load(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            return Load(path, file, file.CanSeek ? file.Length : 0);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            string reason = Directory.Exists(path) ? "This is a folder, not a file."
                : e is FileNotFoundException or DirectoryNotFoundException ? "There is no such file."
                : $"The file cannot be read. {e.Message}";
            throw new InputException(path, null, reason, e);
        }
    }

    /// <summary>All of a stream, whose size may be more than was stated.</summary>
    public static ArraySegment<byte> Load(string path, Stream stream, long size)
    {
        var content = new MemoryStream(size is >= 0 and <= MaxBytes ? (int)size : throw TooLarge(path));
        byte[] chunk = new byte[1 << 16];
        while (stream.Read(chunk) is > 0 and var count)
        {
            content.Write(chunk, 0, content.Length + count <= MaxBytes ? count : throw TooLarge(path));
        }

        return new ArraySegment<byte>(content.GetBuffer(), 0, (int)content.Length);
    }

    private static InputException TooLarge(string path) => new(path, null, "The file is above the limit of 500 MB.");

    private static void RefuseBinary(string path, ReadOnlySpan<byte> bytes)
    {
        string? kind = bytes switch
        {
            [0x50, 0x4B, 3, 4, ..] => "a workbook or ZIP archive",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel workbook",
            [0x1F, 0x8B, ..] => "a gzip archive",
            _ => null,
        };
        if (kind is not null)
        {
            throw new InputException(path, null, $"This is {kind}. Unpack it, or save its table as CSV.");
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
    private static Encoding Guess(string path, ReadOnlySpan<byte> bytes, ReadOptions options) => bytes switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => CodePages.Guess(path, bytes, options),
    };

    private static string Decode(string path, ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        try
        {
            return CodePages.Strict(encoding).GetString(bytes);
        }
        catch (DecoderFallbackException e)
        {
            string before = encoding.GetString(bytes[..Math.Clamp(e.Index, 0, bytes.Length)]);
            throw CodePages.Fault(path, WithPlainLineEnds(before).AsSpan().Count('\n') + 1, encoding, e);
        }
    }

    private static string WithPlainLineEnds(string text) =>
        text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
}
