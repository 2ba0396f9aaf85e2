using System.Buffers;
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

    private readonly string path;
    private readonly byte[] utf8;

    /// <exception cref="InputException">The file cannot be read or is not JSON.</exception>
    public JsonSource(string path, Encoding? encoding)
    {
        // An area's text is used only in messages, so a wrong code page does no harm.
        (this.path, utf8) = (path, Encoding.UTF8.GetBytes(TextFile.Read(path, encoding, strict: false)));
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
            string cause = e.Message.Split(" LineNumber:")[0];
            throw new InputException(
                path, (int?)e.LineNumber + 1, $"This is not valid JSON, so not GeoJSON: {cause}", e);
        }
    }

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

    /// <summary>The value as strict JSON on one line.</summary>
    /// <exception cref="InputException">A string in it is not valid Unicode.</exception>
    public byte[] Compact(JsonItem item)
    {
        var reader = new Utf8JsonReader(utf8.AsSpan(item.Bytes), Lenient);
        using JsonDocument document = JsonDocument.ParseValue(ref reader);
        var buffer = new ArrayBufferWriter<byte>();
        try
        {
            using var writer = new Utf8JsonWriter(buffer);
            document.WriteTo(writer);
        }
        catch (InvalidOperationException e)
        {
            throw Fault(item, $"The member '{item.Name}' holds text that is not valid Unicode.", e);
        }

        return buffer.WrittenSpan.ToArray();
    }

    public InputException Fault(JsonItem item, string reason, Exception? inner = null) =>
        new(path, utf8.AsSpan(..item.Bytes.Start).Count((byte)'\n') + 1, reason, inner);
}
