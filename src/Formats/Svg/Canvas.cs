using System.Xml;

namespace ExactVoronoi.Formats.Svg;

/// <summary>
/// Streams SVG elements. Any text is safe to pass: markup is escaped and what XML forbids is replaced.
/// </summary>
internal sealed class Canvas : IDisposable
{
    public const string Ink = "#22272e";
    public const string FaintInk = "#59636e";
    public const string Paper = "#ffffff";

    private const string Namespace = "http://www.w3.org/2000/svg";

    private readonly XmlWriter xml;

    public Canvas(Stream output, double width, double height)
    {
        xml = XmlWriter.Create(output, new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
            IndentChars = "",
            NewLineChars = "\n",
        });
        Open(
            "svg",
            ("width", width),
            ("height", height),
            ("viewBox", $"0 0 {Number(width)} {Number(height)}"),
            ("font-family", "'Helvetica Neue', Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif"),
            ("stroke-linejoin", "round"),
            ("stroke-linecap", "round"),
            ("fill", Ink));
    }

    /// <summary>A length on the page, to a hundredth of a pixel.</summary>
    public static string Number(double value) => (Math.Round(value, 2) + 0.0).ToString(CultureInfo.InvariantCulture);

    /// <summary>Path data that visits the points in turn.</summary>
    public static string Through(IEnumerable<Point> points) =>
        "M" + string.Join(' ', points.Select(point => $"{Number(point.X)},{Number(point.Y)}"));

    /// <summary>Starts an element. An attribute whose value is null is left out.</summary>
    public void Open(string name, params ReadOnlySpan<(string Name, object? Value)> attributes)
    {
        xml.WriteStartElement(name, Namespace);
        foreach ((string attribute, object? value) in attributes)
        {
            if (value is not null)
            {
                xml.WriteAttributeString(
                    attribute,
                    value is double number ? Number(number) : Convert.ToString(value, CultureInfo.InvariantCulture));
            }
        }
    }

    public void Close() => xml.WriteEndElement();

    public void Shape(string name, params ReadOnlySpan<(string Name, object? Value)> attributes)
    {
        Open(name, attributes);
        Close();
    }

    /// <summary>Names the open element, which a browser shows as a tooltip.</summary>
    public void Title(string text) => xml.WriteElementString("title", Namespace, Clean(text));

    /// <summary>One line of text, whose capitals are centered on the point's height.</summary>
    public void Text(Point at, string text, double size, params ReadOnlySpan<(string Name, object? Value)> attributes)
    {
        Open("text", [("x", at.X), ("y", at.Y + (0.36 * size)), ("font-size", size), .. attributes]);
        xml.WriteString(Clean(text));
        Close();
    }

    public void Dispose() => xml.Dispose();

    // Enumerating runes already turns half of a surrogate pair into U+FFFD.
    private static string Clean(string text) => string.Concat(text.EnumerateRunes().Select(
        rune => Rune.IsControl(rune) ? " " : rune.Value is 0xFFFE or 0xFFFF ? "\uFFFD" : rune.ToString()));
}
