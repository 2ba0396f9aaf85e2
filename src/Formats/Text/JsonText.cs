using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace ExactVoronoi.Formats.Text;

/// <summary>The parts of JSON that is laid out for people to read. Numbers read back exactly.</summary>
internal static class JsonText
{
    /// <summary>Leaves the letters of all scripts as they are.</summary>
    public static JavaScriptEncoder Encoder { get; } = JavaScriptEncoder.Create(UnicodeRanges.All);

    public static string Quote(string text) => $"\"{JsonEncodedText.Encode(text, Encoder)}\"";

    public static string QuoteOrNull(string? text) => text is null ? "null" : Quote(text);

    /// <summary>An object with a line for each field, whose value is given as JSON.</summary>
    public static void WriteObject(IEnumerable<(string Name, string Json)> fields, Stream output)
    {
        IEnumerable<string> lines = fields.Select(field => $"  \"{field.Name}\": {field.Json}");
        output.Write(Encoding.UTF8.GetBytes($"{{\n{string.Join(",\n", lines)}\n}}\n"));
    }

    public static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    public static string List(IEnumerable<double> values) => $"[{string.Join(", ", values.Select(Number))}]";
}
