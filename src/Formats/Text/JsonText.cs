using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace ExactVoronoi.Formats.Text;

/// <summary>The parts of JSON that is laid out for people to read. Numbers read back exactly.</summary>
internal static class JsonText
{
    // Leaves the letters of all scripts as they are.
    private static readonly JavaScriptEncoder Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);

    // The common characters that the encoder leaves as they are.
    private static readonly SearchValues<char> Plain =
        SearchValues.Create(" ,-./0123456789:ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz|");

    /// <summary>What stands between a string's quotes.</summary>
    public static string Escape(string text) => text.AsSpan().ContainsAnyExcept(Plain)
        ? JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), Encoder).Value
        : text;

    public static string Quote(string text) => $"\"{Escape(text)}\"";

    public static string QuoteOrNull(string? text) => text is null ? "null" : Quote(text);

    /// <summary>An object with a line for each field, whose value is given as JSON.</summary>
    public static void WriteObject(IEnumerable<(string Name, string Json)> fields, Stream output)
    {
        IEnumerable<string> lines = fields.Select(field => $"  \"{field.Name}\": {field.Json}");
        output.Write(Encoding.UTF8.GetBytes($"{{\n{string.Join(",\n", lines)}\n}}\n"));
    }

    public static string Number(double value) => DoubleText.Of(value + 0.0);

    public static string List(IEnumerable<double> values) => $"[{string.Join(", ", values.Select(Number))}]";

    /// <summary>Writes a finite number with <see cref="DoubleText"/>.</summary>
    public static void WriteDouble(this Utf8JsonWriter json, double value)
    {
        Span<byte> text = stackalloc byte[DoubleText.Capacity];
        json.WriteRawValue(text[..DoubleText.Write(value, text)], skipInputValidation: double.IsFinite(value));
    }

    /// <inheritdoc cref="WriteDouble(Utf8JsonWriter, double)"/>
    public static void WriteDouble(this Utf8JsonWriter json, string name, double value)
    {
        json.WritePropertyName(name);
        json.WriteDouble(value);
    }
}
