using System.Text;
using System.Text.Json;
using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Formats.GeoJson;

/// <summary>A parsed JSON file that can name the line of any of its values.</summary>
internal sealed class JsonSource
{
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
        (Path, utf8) = (path, Encoding.UTF8.GetBytes(text));
        while (Array.IndexOf(utf8, (byte)'\n', lineStarts[^1]) is >= 0 and var end)
        {
            lineStarts.Add(end + 1);
        }

        var reader = new Utf8JsonReader(utf8, Lenient);
        try
        {
            reader.Read();
            Root = JsonItem.Read(ref reader);

            // Throws if anything follows the value.
            reader.Read();
        }
        catch (JsonException e)
        {
            // A bad literal's message quotes all the rest of the file.
            string cause = e.Message.Contains("invalid JSON literal", StringComparison.Ordinal)
                ? "A word is not in quotes."
                : Wording.Sentence(e.Message.Split(" LineNumber:")[0]);
            throw new InputException(
                path, (int?)e.LineNumber + 1, $"This is not valid JSON, so not GeoJSON: {cause}", e);
        }
    }

    public string Path { get; }

    public JsonItem Root { get; }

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

    public int LineOf(JsonItem item) =>
        lineStarts.BinarySearch(item.Bytes.Start.Value) is var index && index >= 0 ? index + 1 : ~index;

    public InputException Fault(JsonItem item, string reason) => new(Path, LineOf(item), reason);
}
