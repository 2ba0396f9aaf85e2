using System.Net;
using System.Text.Json;
using ExactVoronoi.Formats.Svg;

namespace ExactVoronoi.Formats.Html;

/// <summary>
/// Streams the interactive page: its markup, the diagram as JSON, and its scripts. The JSON encoder escapes every
/// character that means something in HTML, and the scripts put users' text only into text nodes.
/// </summary>
internal sealed class PageWriter(Diagram diagram, WriteOptions options)
{
    private static readonly string[] Scripts = ["diagram", "view", "painter", "panel", "controls"];

    private readonly Caption caption = options.CaptionOf(diagram);
    private readonly MapSites sites = new(diagram, options);
    private readonly Box bounds = diagram.Window.Bounds;
    private readonly double tolerance = options.ToleranceFor(diagram);

    /// <summary>Points are written as whole steps of this length from the window's corner.</summary>
    private double Step => Math.Max(Math.Min(tolerance, 1e-5 * bounds.Diagonal) / 16, 1e-14 * bounds.Diagonal);

    public void Write(Stream output)
    {
        diagram.MeasureRegions(options.Meter.Part(0.5), options.CancellationToken);

        // Rounding to steps uses up the rest of the tolerance.
        FlatDiagram flat = diagram.Flatten(0.95 * tolerance, options.Meter.Part(0.4), options.CancellationToken);
        string[] parts = Resource("page.html").Split(["{{title}}", "{{style}}", "{{data}}", "{{script}}"], default);
        Put(parts[0] + WebUtility.HtmlEncode(options.Title ?? caption.Title));
        Put(parts[1] + Resource("page.css") + parts[2]);
        using (var json = new Utf8JsonWriter(output))
        {
            json.WriteStartObject();
            WriteSettings(json);
            WriteSites(json);
            WriteRegions(json, flat);
            WriteList(json, "outline", diagram.Window.Sides, side => WritePath(json, [side.From, side.To]));
            json.WriteEndObject();
        }

        Put(parts[3] + string.Concat(Scripts.Select(name => Resource($"page.{name}.js"))) + parts[4]);

        void Put(string text) => output.Write(Encoding.UTF8.GetBytes(text));
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(PageWriter).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private void WriteSettings(Utf8JsonWriter json)
    {
        json.WriteString("meaning", options.Title is null ? caption.Meaning : $"{caption.Title}. {caption.Meaning}");
        json.WriteString("units", options.UnitsOfDiagram);
        json.WriteString("trip", options.ModelOf(diagram)?.Tour is { } tour ? tour.IsOpen ? "open" : "closed" : null);
        WriteList(json, "corners", diagram.Metric.Corners.Select(corner => corner.ToPoint()), corner =>
        {
            json.WriteStartArray();
            json.WriteDouble(corner.X);
            json.WriteDouble(corner.Y);
            json.WriteEndArray();
        });
        json.WriteDouble("step", Step);
        json.WriteDouble("tolerance", tolerance);
        WriteList(json, "size", [bounds.Width, bounds.Height], json.WriteDouble);

        // A local plane's coordinates mean nothing to the reader.
        double[] origin = options.PlaneOfDiagram.IsProjected ? [] : [bounds.MinX, bounds.MinY];
        WriteList(json, "origin", origin, json.WriteDouble);
        WriteList(json, "classes", sites.Classes.Select((name, i) => (name, new Symbol(i, true))), entry =>
        {
            json.WriteStartObject();
            json.WriteString("name", Caption.Words(entry.name));
            json.WriteString("color", entry.Item2.Color);
            WriteList(json, "corners", entry.Item2.Corners, json.WriteDouble);
            json.WriteEndObject();
        });
    }

    /// <summary>Each is [row, x, y, class, description], and then its figure if it has one.</summary>
    private void WriteSites(Utf8JsonWriter json) => WriteList(json, "sites", sites.All, site =>
    {
        json.WriteStartArray();
        json.WriteNumberValue(site);
        Point anchor = SiteFigure.AnchorOf(diagram, site);
        json.WriteDouble(anchor.X - bounds.MinX);
        json.WriteDouble(anchor.Y - bounds.MinY);
        json.WriteNumberValue(sites.SymbolOf(site).Class);
        json.WriteStringValue(sites.Describe(site));
        if (SiteFigure.Of(diagram, site) is { } figure)
        {
            WriteFigure(json, figure, diagram.Radii.Count > 0);
        }

        json.WriteEndArray();
    });

    private void WriteFigure(Utf8JsonWriter json, SiteFigure figure, bool isCircle)
    {
        json.WriteStartObject();
        json.WriteBoolean("isCircle", isCircle);
        json.WriteDouble("radius", figure.Radius);
        WriteList(json, "points", figure.Points, point => WritePath(json, [point]));
        WriteList(json, "lines", figure.Lines, line => WritePath(json, line));
        WriteList(json, "polygons", figure.Polygons, rings =>
            WriteList(json, null, rings, one => WritePath(json, one)));
        json.WriteEndObject();
    }

    /// <summary>Each is [rows of its sites, fill, area, rings].</summary>
    private void WriteRegions(Utf8JsonWriter json, FlatDiagram flat)
    {
        string[] fills = RegionColors.Of(diagram);
        WriteList(json, "regions", diagram.Regions.Where(region => region.Faces.Count > 0), region =>
        {
            json.WriteStartArray();
            WriteList(json, null, region.Sites, json.WriteNumberValue);
            json.WriteStringValue(fills[region.Index]);
            json.WriteDouble(options.PlaneOfDiagram.AreaOf(region));
            WriteList(
                json,
                null,
                flat.PolygonsOf(region).SelectMany(polygon => polygon.Rings),
                ring => WritePath(json, ring));
            json.WriteEndArray();
        });
    }

    /// <summary>The steps in x and y from each point to the next.</summary>
    private void WritePath(Utf8JsonWriter json, IEnumerable<Point> points)
    {
        json.WriteStartArray();
        (long lastX, long lastY, double step) = (0, 0, Step);
        foreach (Point point in points)
        {
            (long x, long y) =
                ((long)Math.Round((point.X - bounds.MinX) / step), (long)Math.Round((point.Y - bounds.MinY) / step));
            json.WriteNumberValue(x - lastX);
            json.WriteNumberValue(y - lastY);
            (lastX, lastY) = (x, y);
        }

        json.WriteEndArray();
    }

    private void WriteList<T>(Utf8JsonWriter json, string? name, IEnumerable<T> items, Action<T> write)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (T item in items)
        {
            write(item);
            if (json.BytesPending > 1 << 16)
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
