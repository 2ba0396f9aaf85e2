using System.Globalization;
using System.Text;

namespace ExactVoronoi.Formats.Text;

/// <summary>The parts of JSON that is laid out for people to read. Numbers read back exactly.</summary>
internal static class JsonText
{
    /// <summary>An object with a line for each field, whose value is given as JSON.</summary>
    public static void WriteObject(IEnumerable<(string Name, string Json)> fields, Stream output)
    {
        IEnumerable<string> lines = fields.Select(field => $"  \"{field.Name}\": {field.Json}");
        output.Write(Encoding.UTF8.GetBytes($"{{\n{string.Join(",\n", lines)}\n}}\n"));
    }

    public static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    public static string List(IEnumerable<double> values) => $"[{string.Join(", ", values.Select(Number))}]";
}
