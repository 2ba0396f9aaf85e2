using System.Text.Json;
using System.Text.RegularExpressions;

namespace ExactVoronoi.Formats.Readers.GeoJson;

/// <summary>A parsed JSON text, or a sequence of them, that can name the line of any of its values.</summary>
internal sealed partial class JsonSource
{
    /// <summary>What stands before each text of a sequence in RFC 8142. Other sequences have only line ends.</summary>
    public const char RecordSeparator = '\u001e';

    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = 64,
    };

    private readonly byte[] utf8;
    private readonly List<int> lineStarts = [0];

    /// <exception cref="InputException">The text is not JSON.</exception>
    public JsonSource(string path, string text)
    {
        // Python writes a missing number as NaN, which JSON lacks.
        if (text.Contains("NaN", StringComparison.Ordinal))
        {
            text = StringOrNaN().Replace(text, found => found.Value == "NaN" ? "null" : found.Value);
        }

        (Path, utf8) = (path, Encoding.UTF8.GetBytes(text.Replace(RecordSeparator, ' ')));
        while (Array.IndexOf(utf8, (byte)'\n', lineStarts[^1]) is >= 0 and var end)
        {
            lineStarts.Add(end + 1);
        }

        int start = 0;
        try
        {
            do
            {
                var reader = new Utf8JsonReader(utf8.AsSpan(start), Lenient);
                reader.Read();
                Roots.Add(JsonItem.Read(ref reader, start));
                int end = Roots[^1].Bytes.End.Value;

                // Anything after the value but another object or a comment throws.
                start = StartsWithObject(utf8.AsSpan(end)) || reader.Read() ? end : utf8.Length;
            }
            while (start < utf8.Length);
        }
        catch (JsonException e)
        {
            // A bad literal's message quotes all the rest of the file.
            string cause = e.Message.Contains("invalid JSON literal", StringComparison.Ordinal)
                ? "A word is not in quotes."
                : Wording.Sentence(e.Message.Split(" LineNumber:")[0]);
            throw new InputException(
                path, (int?)e.LineNumber + LineAt(start), $"This is not valid JSON, so not GeoJSON: {cause}", e);
        }
    }

    public string Path { get; }

    public List<JsonItem> Roots { get; } = [];

    /// <summary>The string at the reader, left escaped if it holds half of a surrogate pair.</summary>
    public static string TextOf(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            return Encoding.UTF8.GetString(reader.ValueSpan);
        }
    }

    /// <summary>A string's content, or any other value as it was typed.</summary>
    public string TextOf(JsonItem item)
    {
        if (item.Kind != JsonTokenType.String)
        {
            return Encoding.UTF8.GetString(utf8.AsSpan(item.Bytes));
        }

        var reader = new Utf8JsonReader(utf8.AsSpan(item.Bytes));
        reader.Read();
        return TextOf(ref reader);
    }

    /// <summary>A value as strict JSON, with no white space or comments.</summary>
    public string Compact(JsonItem item) => item.Kind switch
    {
        JsonTokenType.StartArray => $"[{string.Join(',', item.Children.Select(Compact))}]",
        JsonTokenType.StartObject =>
            $"{{{string.Join(',', item.Children.Select(child => $"{JsonText.Quote(child.Name!)}:{Compact(child)}"))}}}",
        JsonTokenType.String => JsonText.Quote(TextOf(item)),
        _ => TextOf(item),
    };

    public int LineOf(JsonItem item) => LineAt(item.Bytes.Start.Value);

    public InputException Fault(JsonItem item, string reason) => new(Path, LineOf(item), reason);

    private static bool StartsWithObject(ReadOnlySpan<byte> text)
    {
        text = text.TrimStart(" \t\n"u8);
        while (text.StartsWith("//"u8) && text.IndexOf((byte)'\n') is >= 0 and var end)
        {
            text = text[end..].TrimStart(" \t\n"u8);
        }

        return text is [(byte)'{', ..];
    }

    [GeneratedRegex("""
        "(?>[^"\\\n]+|\\.)*"?|\bNaN\b
        """)]
    private static partial Regex StringOrNaN();

    private int LineAt(int offset) => lineStarts.BinarySearch(offset) is var index && index >= 0 ? index + 1 : ~index;
}
