using System.Buffers;
using System.Text.Unicode;

namespace ExactVoronoi.Formats.Sources;

/// <summary>Finds encodings by name, and tells Western European text from UTF-8.</summary>
internal static class CodePages
{
    public const int Western = 1252;

    // Five bytes are unassigned in Windows-1252, and two more are rare there and lead all kana in Shift JIS.
    private static readonly SearchValues<byte> Foreign =
        SearchValues.Create([0x81, 0x82, 0x83, 0x8D, 0x8F, 0x90, 0x9D]);

    /// <summary>The encoding of a name or a number, however it is punctuated, or null.</summary>
    public static Encoding? Named(string name)
    {
        // Python calls Windows' code page 932 "cp932", and Esri has "ANSI 932", "OEM 866" and "ISO 88591".
        string bare = string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
        string digits = string.Concat(bare.SkipWhile(char.IsAsciiLetter));
        return bare[..^digits.Length] switch
        {
            "" or "ISO" when digits.StartsWith("8859", StringComparison.Ordinal) => Find($"ISO-8859-{digits[4..]}"),
            "" or "CP" or "ANSI" or "OEM" or "WIN" or "WINDOWS" or "IBM" or "MS" or "DOS" => Find(digits),
            "UTF" => Find($"UTF-{digits}"),
            _ => Find(bare),
        } ?? Find(name.Trim()) ?? Find(name.Trim().Replace('_', '-').Replace(' ', '-'));
    }

    /// <summary>
    /// UTF-8, unless the bytes are not that and look like words with a few accents. Then it is Windows-1252, with a
    /// warning that shows a word, since other Latin code pages look the same. Other scripts make long runs.
    /// </summary>
    public static Encoding Guess(string path, ReadOnlySpan<byte> bytes, ReadOptions options)
    {
        if (Utf8.IsValid(bytes) || !LooksWestern(bytes))
        {
            return Encoding.UTF8;
        }

        Encoding western = Named($"{Western}")!;
        int first = bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF);
        int start = bytes[..first].LastIndexOfAnyInRange((byte)0, (byte)'@') + 1;
        int length = bytes[start..].IndexOfAnyInRange((byte)0, (byte)'@');
        string word = western.GetString(bytes.Slice(start, length < 0 ? bytes.Length - start : length));
        options.Warn?.Invoke(
            $"{path}: The text is not UTF-8. It was read as Windows-1252, which gives {Wording.Quote(word)}. " +
            "If that is wrong, name the code page with --encoding.");
        return western;
    }

    /// <summary>The encoding, made to throw at bytes that are not in it.</summary>
    public static Encoding Strict(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        return strict;
    }

    public static InputException Fault(string path, int? line, Encoding encoding, Exception inner) => new(
        path,
        line,
        $"The text is not valid {encoding.WebName.ToUpperInvariant()}. Save the file as UTF-8, or name its " +
        "code page with --encoding, such as --encoding windows-1251 or --encoding shift_jis.",
        inner);

    private static Encoding? Find(string name)
    {
        try
        {
            EncodingProvider windows = CodePagesEncodingProvider.Instance;

            // The numbers below 37 stand for the computer's own code pages.
            return int.TryParse(name, out int page)
                ? page < 37 ? null : windows.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : windows.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static bool LooksWestern(ReadOnlySpan<byte> bytes)
    {
        (int inWords, int apart) = (0, 0);
        while (bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var start)
        {
            int length = bytes[start..].IndexOfAnyInRange((byte)0, (byte)0x7F) is >= 0 and var n
                ? n
                : bytes.Length - start;
            ReadOnlySpan<byte> run = bytes.Slice(start, length), after = bytes[(start + length)..];

            if (length > 3 || run.ContainsAny(Foreign)
                || Rune.DecodeFromUtf8(run, out _, out _) == OperationStatus.Done)
            {
                return false;
            }

            bool besideLetter = (start > 0 && char.IsAsciiLetter((char)bytes[start - 1]))
                || (after is [byte next, ..] && char.IsAsciiLetter((char)next));
            (inWords, apart) = besideLetter || length == 1 ? (inWords + 1, apart) : (inWords, apart + 1);
            bytes = after;
        }

        return inWords > 4 * apart;
    }
}
