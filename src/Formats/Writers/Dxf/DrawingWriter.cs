using ExactVoronoi.Curves;

namespace ExactVoronoi.Formats.Writers.Dxf;

/// <summary>Streams a diagram as a DXF drawing in its plane, with a layer for each kind of curve and of site.</summary>
internal sealed class DrawingWriter(Diagram diagram, WriteOptions options)
{
    private const string Outline = "OUTLINE", Sites = "SITES";
    private const string SiteLabels = "SITE_LABELS", RegionLabels = "REGION_LABELS";

    // A spline's flags.
    private const int Rational = 4, Planar = 8;

    private readonly double textHeight = Math.Min(
        diagram.Window.Bounds.Diagonal / 100, Math.Sqrt(diagram.Window.Area / diagram.Regions.Count) / 20);

    public void Write(Stream output)
    {
        Dictionary<string, string> layerOfClass = ClassLayers();
        using var tags = new TagWriter(output);
        MapPlane plane = options.PlaneOfDiagram;
        tags.Write((999, TagWriter.Escape($"Coordinate system: {plane}", shown: false)));
        var skeleton = new DrawingSections(tags);
        skeleton.Open(
            Extent.Of([.. diagram.Sites, .. diagram.Shapes.SelectMany(one => one.Corners), .. diagram.Window.Corners]),
            options.UnitsOfDiagram,
            [
                (Outline, 7), .. CurveStyle.All.Select(style => (style.Layer, style.Color)),
                (RegionLabels, 8), (SiteLabels, 7),
                .. layerOfClass.Values.Select((name, i) => (name, 1 + ((i + 2) % 6))),
            ]);
        foreach (Edge edge in options.Meter.Over(diagram.Edges, 0.65))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            WriteEdge(tags, edge);
        }

        for (int site = 0; site < diagram.Sites.Count; site++)
        {
            WriteSite(tags, site, layerOfClass[options.Classes?[site] ?? ""]);
            Point at = SiteFigure.AnchorOf(diagram, site);
            WriteText(tags, SiteLabels, at with { Y = at.Y + (1.5 * textHeight) }, options.IdOf(site));
        }

        WriteRegionLabels(tags);
        skeleton.Close();
    }

    private static void Start(TagWriter tags, string type, string layer, string subclass)
    {
        tags.Start(type, DrawingSections.ModelSpace);
        tags.Write((100, "AcDbEntity"), (8, layer), (100, subclass));
    }

    private static void WriteData(TagWriter tags, params ReadOnlySpan<string> texts)
    {
        tags.Write((1001, DrawingSections.Application));
        foreach (string text in texts)
        {
            tags.Write((1000, TagWriter.Escape(text, shown: false)));
        }
    }

    /// <summary>Layers' names cannot have most punctuation, and ignore letter case.</summary>
    private Dictionary<string, string> ClassLayers()
    {
        HashSet<string> taken = [];
        return (options.Classes?.Distinct() ?? [""]).ToDictionary(
            name => name, name => name.Length == 0 ? Sites : Layers.Unique($"{Sites}_{Plain(name)}", taken));

        static string Plain(string name) => string.Concat(name.Take(60).Select(c => char.IsLetterOrDigit(c) ? c : '_'));
    }

    /// <summary>
    /// A point, with its circle if it has one, or the parts of a shape. Each entity has the site's id.
    /// </summary>
    private void WriteSite(TagWriter tags, int site, string layer)
    {
        Shape? shape = diagram.Shapes.Count > 0 ? diagram.Shapes[site] : null;
        (Point[] Corners, bool IsClosed)[] paths = shape is null ? [([diagram.Sites[site]], false)] :
        [
            .. shape.Points.Select(point => (new[] { point }, false)),
            .. shape.Polylines.Select(line => (line.ToArray(), false)),
            .. shape.Polygons.SelectMany(rings => rings).Select(ring => (ring.ToArray(), true)),
        ];
        foreach ((Point[] corners, bool isClosed) in paths)
        {
            bool isPoint = Array.TrueForAll(corners, corner => corner == corners[0]);
            Start(tags, isPoint ? "POINT" : "LWPOLYLINE", layer, isPoint ? "AcDbPoint" : "AcDbPolyline");
            if (isPoint)
            {
                tags.Write(10, corners[0]);
            }
            else
            {
                tags.Write((90, corners.Length), (70, isClosed ? 1 : 0));
                Array.ForEach(corners, corner => tags.Write((10, corner.X), (20, corner.Y)));
            }

            WriteData(tags, options.IdOf(site));
        }

        if (diagram.Radii.Count > 0 && diagram.Radii[site] > 0)
        {
            Start(tags, "CIRCLE", layer, "AcDbCircle");
            tags.Write(10, diagram.Sites[site]);
            tags.Write((40, diagram.Radii[site]));
            WriteData(tags, options.IdOf(site));
        }
    }

    private void WriteEdge(TagWriter tags, Edge edge)
    {
        Spline? spline = diagram.Embedding.IsStraight ? null : Spline.Of(edge, options.ToleranceFor(diagram));
        IReadOnlyList<Point> points = spline?.ControlPoints ?? new[] { edge.Source.Position, edge.Target.Position };
        string layer =
            edge.IsOutline && !diagram.IsPartial ? Outline : CurveStyle.Of(spline?.Kind ?? CurveKind.Line).Layer;

        // CAD programs reject a curve of no length, and its neighbors meet without it.
        if (points[0] == points[1] && points.All(point => point == points[0]))
        {
            return;
        }

        if (spline is null or { Degree: 1 })
        {
            Start(tags, "LINE", layer, "AcDbLine");
            tags.Write(10, points[0]);
            tags.Write(11, points[1]);
        }
        else
        {
            bool conic = spline.Degree == 2;
            Start(tags, "SPLINE", layer, "AcDbSpline");
            tags.Write((210, 0), (220, 0), (230, 1), (70, Planar + (conic ? Rational : 0)), (71, spline.Degree));
            tags.Write((72, spline.Knots.Count), (73, points.Count), (74, 0));
            tags.Write([.. spline.Knots.Select(knot => (40, (object)knot))]);
            foreach ((Point point, double weight) in points.Zip(spline.Weights))
            {
                tags.Write(10, point);
                tags.Write(conic ? [(41, weight)] : []);
            }
        }

        WriteData(tags, options.LabelOf(edge.Left), options.LabelOf(edge.Right));
    }

    /// <summary>A centroid can be outside its face, so each label goes to an inner point of a polygon.</summary>
    private void WriteRegionLabels(TagWriter tags)
    {
        FlatDiagram flat = diagram.Flatten(textHeight / 10, options.Meter.Part(0.25), options.CancellationToken);
        foreach (Region region in options.Meter.Over(diagram.Regions, 0.1))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            if (flat.ToGeometry(region).InteriorPoint is { IsEmpty: false } inside)
            {
                WriteText(tags, RegionLabels, new Point(inside.X, inside.Y), options.LabelOf(region));
            }
        }
    }

    private void WriteText(TagWriter tags, string layer, Point center, string text)
    {
        Start(tags, "TEXT", layer, "AcDbText");
        tags.Write(10, center);
        tags.Write((40, textHeight), (1, TagWriter.Escape(text, shown: true)), (72, 1));
        tags.Write(11, center);
        tags.Write((100, "AcDbText"), (73, 2));
    }
}
