using System.Text.Json;

namespace ExactVoronoi.Formats.Readers.GeoJson;

/// <summary>A JSON value that knows where it is in its file, which <see cref="JsonElement"/> does not.</summary>
/// <param name="Kind">The value's first token.</param>
/// <param name="Bytes">Where the value is in the UTF-8 text.</param>
/// <param name="Name">The member's name, if the value is in an object.</param>
/// <param name="Children">An array's items or an object's members.</param>
internal sealed record JsonItem(JsonTokenType Kind, Range Bytes, string? Name, JsonItem[] Children)
{
    /// <summary>The member of this name, or null if it is missing or JSON's null.</summary>
    public JsonItem? this[string name] =>
        Array.FindLast(Children, child => child.Name == name) is { Kind: not JsonTokenType.Null } member
            ? member
            : null;

    /// <summary>Reads the value that starts at the reader's token. The reader bounds the depth.</summary>
    /// <param name="reader">Is left at the value's last token.</param>
    /// <param name="origin">Where in the file the reader began.</param>
    /// <param name="name">The member's name.</param>
    public static JsonItem Read(ref Utf8JsonReader reader, int origin, string? name = null)
    {
        (JsonTokenType kind, int start) = (reader.TokenType, (int)reader.TokenStartIndex);
        JsonItem[] children = kind is JsonTokenType.StartArray or JsonTokenType.StartObject
            ? ReadChildren(ref reader, origin)
            : [];
        return new JsonItem(kind, (origin + start)..(origin + (int)reader.BytesConsumed), name, children);
    }

    private static JsonItem[] ReadChildren(ref Utf8JsonReader reader, int origin)
    {
        List<JsonItem> children = [];
        string? name = null;
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject))
        {
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                name = JsonSource.TextOf(ref reader);
            }
            else
            {
                children.Add(Read(ref reader, origin, name));
            }
        }

        return [.. children];
    }
}
