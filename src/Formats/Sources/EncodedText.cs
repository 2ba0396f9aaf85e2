namespace ExactVoronoi.Formats.Sources;

/// <summary>
/// The one place where a file's bytes become text. They are decoded as they are read, since a string would take twice
/// their memory.
/// </summary>
internal sealed class EncodedText
{
    // Enough for the longest row that a table may have.
    private const int MaxHead = 64_000_000;

    // UTF-32's little-endian mark begins with UTF-16's, so it comes first.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(true, true), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    private readonly ArraySegment<byte> bytes;
    private readonly Encoding encoding;

    /// <exception cref="InputException">The file is empty, or is not in the encoding.</exception>
    public EncodedText(string path, ArraySegment<byte> content, ReadOptions options)
    {
        Encoding? marked = Array.Find(Marked, candidate => content.AsSpan().StartsWith(candidate.Preamble));
        bytes = content[(marked?.Preamble.Length ?? 0)..];
        encoding = marked ?? options.Encoding ?? Guess(path, bytes, options);
        RequireValid(path);
        Start = ReadStart() is [_, ..] start ? start : throw new InputException(path, null, "The file is empty.");
    }

    /// <summary>The first few hundred characters from the first that is no white space.</summary>
    public string Start { get; }

    public static string WithPlainLineEnds(string text) =>
        text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    public TextReader Open() => Open(bytes);

    /// <summary>All of it, with "\n" for every kind of line end.</summary>
    public string ReadAll() => WithPlainLineEnds(encoding.GetString(bytes));

    /// <summary>The lines near the top. The last may be cut short.</summary>
    public IEnumerable<string> FirstLines()
    {
        using TextReader reader = Open(bytes[..Math.Min(bytes.Count, MaxHead)]);
        while (reader.ReadLine() is string line)
        {
            yield return line;
        }
    }

    /// <summary>A quick upper bound on the number of lines.</summary>
    public int MostLines()
    {
        ReadOnlySpan<byte> all = bytes;
        return 1 + all.Count((byte)'\n') + all.Count((byte)'\r') - all.Count("\r\n"u8);
    }

    // In UTF-16, every other byte of ASCII text is zero.
    private static Encoding Guess(string path, ReadOnlySpan<byte> bytes, ReadOptions options) => bytes switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => CodePages.Guess(path, bytes, options),
    };

    private StreamReader Open(ArraySegment<byte> part) => new(
        new MemoryStream(part.Array!, part.Offset, part.Count),
        encoding,
        detectEncodingFromByteOrderMarks: false,
        bufferSize: 1 << 14);

    private string ReadStart()
    {
        using TextReader reader = Open();
        int first;
        do
        {
            first = reader.Read();
        }
        while (first >= 0 && char.IsWhiteSpace((char)first));

        char[] rest = new char[500];
        return first < 0 ? "" : (char)first + new string(rest, 0, reader.ReadBlock(rest));
    }

    private void RequireValid(string path)
    {
        try
        {
            CodePages.Strict(encoding).GetCharCount(bytes);
        }
        catch (DecoderFallbackException e)
        {
            string before = encoding.GetString(bytes[..Math.Clamp(e.Index, 0, bytes.Count)]);
            throw CodePages.Fault(path, WithPlainLineEnds(before).AsSpan().Count('\n') + 1, encoding, e);
        }
    }
}
