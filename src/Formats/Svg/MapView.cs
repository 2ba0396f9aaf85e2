namespace ExactVoronoi.Formats.Svg;

/// <summary>Maps the world onto pixels, with the origin at the map's top left corner and north up.</summary>
internal sealed class MapView
{
    private const double MaxWidth = 860;
    private const double MaxHeight = 1060;

    // How far outside the window, as a share of its diagonal, a site may be and still widen the view.
    private const double Reach = 0.15;

    private readonly Box world;

    /// <param name="window">The window's bounds.</param>
    /// <param name="sites">The sites to take in if they are near.</param>
    /// <param name="maxWidth">In pixels.</param>
    /// <param name="maxHeight">In pixels.</param>
    public MapView(Box window, IEnumerable<Point> sites, double maxWidth = MaxWidth, double maxHeight = MaxHeight)
    {
        double reach = Reach * window.Diagonal;
        var near = new Box(window.MinX - reach, window.MinY - reach, window.MaxX + reach, window.MaxY + reach);
        world = sites.Where(site => Covers(near, site)).Aggregate(window, (box, site) => new Box(
            Math.Min(box.MinX, site.X),
            Math.Min(box.MinY, site.Y),
            Math.Max(box.MaxX, site.X),
            Math.Max(box.MaxY, site.Y)));
        Scale = Math.Min(maxWidth / world.Width, maxHeight / world.Height);
    }

    /// <summary>Pixels to a unit of the world.</summary>
    public double Scale { get; }

    public double Width => world.Width * Scale;

    public double Height => world.Height * Scale;

    public bool Shows(Point point) => Covers(world, point);

    public Point ToPage(Point point) => new((point.X - world.MinX) * Scale, (world.MaxY - point.Y) * Scale);

    private static bool Covers(Box box, Point point) =>
        box.MinX <= point.X && point.X <= box.MaxX && box.MinY <= point.Y && point.Y <= box.MaxY;
}
