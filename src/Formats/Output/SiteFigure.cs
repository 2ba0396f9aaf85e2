namespace ExactVoronoi.Formats.Output;

/// <summary>What a picture shows of a site that is a shape or a circle, in the plane.</summary>
/// <param name="Points">A shape's single points.</param>
/// <param name="Lines">Its polylines.</param>
/// <param name="Polygons">Each is its rings, which fill by the even-odd rule.</param>
/// <param name="Radius">The radius of a circle around the site, or 0.</param>
internal sealed record SiteFigure(Point[] Points, Point[][] Lines, Point[][][] Polygons, double Radius)
{
    // Viewers draw in single precision, so all that is more than this many diagonals away is cut off.
    private const double Reach = 30;
    private const int ArcSteps = 256;

    public static bool AreIn(Diagram diagram) => diagram.Shapes.Count + diagram.Radii.Count > 0;

    /// <summary>Whether a site is shown as a symbol at its <see cref="AnchorOf"/>.</summary>
    public static bool HasSymbol(Diagram diagram, int site) =>
        diagram.Shapes.Count == 0 || diagram.Shapes[site] is { Points.Count: 1, Polylines: [], Polygons: [] };

    /// <summary>The figure, or null if a symbol says all.</summary>
    public static SiteFigure? Of(Diagram diagram, int site)
    {
        Box view = diagram.Window.Bounds;
        double reach = Reach * view.Diagonal;
        var far = new Box(view.MinX - reach, view.MinY - reach, view.MaxX + reach, view.MaxY + reach);
        if (!HasSymbol(diagram, site) && diagram.Shapes[site] is var shape)
        {
            return new SiteFigure(
                [.. shape.Points.Where(point => Covers(far, point))],
                [.. shape.Polylines.Select(line => Clip([.. line], far, closed: false)).Where(line => line is not [])],
                [.. shape.Polygons.Select(rings => ClipRings(rings, far)).Where(rings => rings is not [])],
                0);
        }

        return (diagram.Radii.Count > 0 ? diagram.Radii[site] : 0) switch
        {
            0 => null,
            var radius when radius < reach => new SiteFigure([], [], [], radius),
            var radius => new SiteFigure([], [], [ClipRings([Sector(diagram.Sites[site], radius, far)], far)], 0),
        };
    }

    /// <summary>A point of the site at which to name it, within the window's bounds if one is found.</summary>
    public static Point AnchorOf(Diagram diagram, int site) => HasSymbol(diagram, site)
        ? diagram.Sites[site]
        : Middles(diagram.Shapes[site])
            .FirstOrDefault(point => Covers(diagram.Window.Bounds, point), diagram.Sites[site]);

    private static bool Covers(Box box, Point point) =>
        box.MinX <= point.X && point.X <= box.MaxX && box.MinY <= point.Y && point.Y <= box.MaxY;

    private static IEnumerable<Point> Middles(Shape shape) => shape.Polygons
        .Select(rings => NtsAdapters.ToPolygon(rings, GeometryFactory.Default).InteriorPoint)
        .Where(inside => !inside.IsEmpty)
        .Select(inside => new Point(inside.X, inside.Y))
        .Concat(shape.Polylines.SelectMany(line => Enumerable.Range(1, line.Count - 1)
            .OrderBy(end => Math.Abs((2 * end) - line.Count))
            .Select(end => Between(line[end - 1], line[end], 0.5))))
        .Concat(shape.Corners);

    private static Point Between(Point from, Point to, double share) =>
        new(from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y)));

    /// <summary>
    /// The half of a huge disk that faces a box, and a corner behind it. The chords are shortest in the middle. They
    /// come from the rational form of the circle, since sines are not the same on every machine.
    /// </summary>
    private static IEnumerable<Point> Sector(Point center, double radius, Box box)
    {
        (double x, double y) = (box.Center.X - center.X, box.Center.Y - center.Y);
        double distance = Math.Sqrt((x * x) + (y * y)), near = Math.Min(1, box.Diagonal / radius);
        (x, y) = distance > 0 ? (x * (radius / distance), y * (radius / distance)) : (radius, 0);
        IEnumerable<double> fine = Enumerable.Range(-ArcSteps, (2 * ArcSteps) + 1)
            .Select(step => near * step * Math.Abs(step) / (ArcSteps * ArcSteps));
        foreach (double tangent in fine.Prepend(-1).Append(1).Append(1e9))
        {
            (double cos, double sin) = ((1 - (tangent * tangent)) / (1 + (tangent * tangent)),
                2 * tangent / (1 + (tangent * tangent)));
            yield return new Point(center.X + (cos * x) - (sin * y), center.Y + (sin * x) + (cos * y));
        }
    }

    private static Point[][] ClipRings(IEnumerable<IEnumerable<Point>> rings, Box box) =>
        [.. rings.Select(ring => Clip([.. ring], box, closed: true)).Where(ring => ring is not [])];

    /// <summary>By Sutherland and Hodgman: what leaves the box runs along its sides instead.</summary>
    private static Point[] Clip(Point[] path, Box box, bool closed)
    {
        Func<Point, double>[] depths =
            [p => p.X - box.MinX, p => box.MaxX - p.X, p => p.Y - box.MinY, p => box.MaxY - p.Y];
        foreach (Func<Point, double> depth in depths.Where(depth => path.Any(point => depth(point) < 0)))
        {
            List<Point> kept = [];
            for (int i = 0; i < path.Length; i++)
            {
                (Point from, Point to) = (path[i > 0 ? i - 1 : closed ? ^1 : 0], path[i]);
                (Point inside, Point outside) = depth(from) < 0 ? (to, from) : (from, to);
                if (depth(inside) >= 0 && depth(outside) < 0)
                {
                    kept.Add(Between(inside, outside, depth(inside) / (depth(inside) - depth(outside))));
                }

                kept.AddRange(depth(to) >= 0 ? [to] : []);
            }

            path = [.. kept];
        }

        return path;
    }
}
