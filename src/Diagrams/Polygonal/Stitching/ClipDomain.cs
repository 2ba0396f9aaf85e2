namespace ExactVoronoi.Polygonal;

/// <summary>A bounded window in the sites' units, and a box around it for polygons to cover. Thread-safe.</summary>
internal sealed class ClipDomain
{
    private const int Inside = 0;

    private readonly FlatCorners flat;

    public ClipDomain(Window window, DecimalScale scale)
    {
        Box bounds = window.Bounds;
        double size = Math.Max(Math.Max(-bounds.MinX, bounds.MaxX), Math.Max(-bounds.MinY, bounds.MaxY));

        // Sides on a coarse binary grid keep the arithmetic of small integers exact in doubles.
        double margin =
            scale.ToUnits(Math.Max(Math.Min(bounds.Width, bounds.Height) / 4096, Math.ScaleB(size, -44))).Mid;
        double step = Math.ScaleB(1, Math.ILogB(margin));
        double Below(double side) => (Math.Floor(scale.ToUnits(side).Mid / step) - 1) * step;
        Box = new Box(Below(bounds.MinX), Below(bounds.MinY), -Below(-bounds.MaxX), -Below(-bounds.MaxY));
        List<BspTree.Wall> walls = WallsOf(window, scale);
        (Whole, flat, Window) = (ConvexPolygon.Of(Box), new FlatCorners(walls), new BspTree(walls));
    }

    public Box Box { get; }

    public ConvexPolygon Whole { get; }

    /// <summary>Its value is <see cref="Dcel.Outside"/> outside the window, and another inside.</summary>
    public BspTree Window { get; }

    /// <summary>Adds a polygon to a stitcher. Only its parts inside the window get the label.</summary>
    public void AddClipped(ConvexPolygon polygon, int label, PolygonStitcher stitcher) =>
        Window.Cut(polygon, (part, value) => stitcher.Add(part, value == Dcel.Outside ? Dcel.Outside : label));

    /// <summary>Stitches polygons that cover the whole box, and restores the window's flat corners.</summary>
    public PolygonStitcher Finish(PolygonStitcher stitcher, CancellationToken cancellation)
    {
        flat.Insert(stitcher.Stitch(cancellation));
        return stitcher;
    }

    private static List<BspTree.Wall> WallsOf(Window window, DecimalScale scale)
    {
        PointSet set = window.Corners;
        AffinePoint[] corners = [.. set.Units.Select((point, i) =>
            set.Scale == scale ? AffinePoint.At(point) : AffinePoint.At(scale.ToUnits(set.ExactAt(i).Value)))];
        return [.. window.Walls.Select(wall => (From: corners[wall.From], To: corners[wall.To])).Select(wall =>
            new BspTree.Wall(
                new ExactSegment(AffineForm.Through(wall.From, wall.To), wall.From, wall.To), Inside, Dcel.Outside))];
    }
}
