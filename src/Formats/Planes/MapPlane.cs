namespace ExactVoronoi.Formats;

/// <summary>
/// The plane in which a diagram is built, and how it relates to the coordinates of files. Longitude and latitude, and
/// cylindrical maps such as Mercator's, are projected to a local plane in meters. All others are taken as they are.
/// Immutable and thread-safe.
/// </summary>
public sealed partial class MapPlane
{
    internal const string ExtentAdvice = "Work on a smaller area, or project the data yourself with a projection " +
        "that suits it. To take the coordinates as they are, give --planar.";

    internal const string PoleFault =
        "The window reaches a pole. Project the data to a polar stereographic system first.";

    internal MapPlane(CoordinateSystem? system, LocalPlane? local = null) =>
        (CoordinateSystem, Local) = (system, local);

    /// <summary>The system of the input and the output, or null if it is unknown.</summary>
    public CoordinateSystem? CoordinateSystem { get; }

    /// <summary>Whether the plane's coordinates are local meters, and not those of the system.</summary>
    public bool IsProjected => Local is not null;

    internal LocalPlane? Local { get; }

    /// <summary>If the system is unknown: the share of the sites that could be longitudes and latitudes.</summary>
    internal double ShareInDegrees { get; init; }

    /// <summary>
    /// The plane's unit of length: "m", "km", "ft" for any foot, or else EPSG's name. Null if it is unknown.
    /// </summary>
    public string? Units => (IsProjected ? 1 : CoordinateSystem?.Unit) switch
    {
        1 => "m",
        1000 => "km",
        > 0.3047 and < 0.3049 => "ft",
        > 0 and double meters => Catalog.UnitName(meters) ?? FormattableString.Invariant($"({meters} m)"),
        _ => null,
    };

    /// <summary>The plane for some points of a system.</summary>
    /// <exception cref="ArgumentException">
    /// There is no point, one is not on the Earth, or one is over 2,000 km from the middle of them all.
    /// </exception>
    public static MapPlane Around(IEnumerable<Point> points, CoordinateSystem system)
    {
        ArgumentNullException.ThrowIfNull(system);
        return Around(
            PointSet.From(points),
            system,
            (i, reason) => new ArgumentException($"Point {i}: {reason}", nameof(points)));
    }

    /// <summary>A point of the system in the plane.</summary>
    public Point ToPlane(Point point) => Local?.FromDegrees(CoordinateSystem!.Definition!.ToDegrees(point)) ?? point;

    /// <summary>A point of the plane in the system. Near the 180th meridian, longitudes run on past it.</summary>
    public Point FromPlane(Point point) => Local?.ToSystem(point) ?? point;

    /// <summary>
    /// A region's area in square <see cref="Units"/>. If the plane <see cref="IsProjected"/>, it is the area on the
    /// ellipsoid, to about 1e-7. Otherwise it is <see cref="Region.Area"/>.
    /// </summary>
    public double AreaOf(Region region) =>
        Local is null || double.IsInfinity(region.Area) ? region.Area : GroundArea.Of(region, Local);

    /// <summary>
    /// How far <see cref="AreaOf(Region)"/> may be off. The way to the ellipsoid adds an estimated millionth.
    /// </summary>
    internal double AreaErrorOf(Region region) => region.AreaError + (Local is null ? 0 : 1e-6 * region.Area);

    /// <summary>
    /// What <see cref="Catchments.Of"/> gives, but with the areas of <see cref="AreaOf"/>. Uniform demand is those too.
    /// </summary>
    /// <inheritdoc cref="Catchments.Of"/>
    public IReadOnlyList<Catchment> CatchmentsOf(Diagram diagram, Demand? demand = null, BuildOptions? options = null)
    {
        IReadOnlyList<Catchment> inPlane = Catchments.Of(diagram, demand, options);
        if (Local is null)
        {
            return inPlane;
        }

        double[] areas = new double[inPlane.Count];
        foreach (Region region in diagram.Regions)
        {
            options?.CancellationToken.ThrowIfCancellationRequested();
            double area = AreaOf(region);
            foreach (int site in region.Sites)
            {
                areas[site] += area;
            }
        }

        bool isUniform = demand?.IsUniform ?? true;
        return [.. inPlane.Zip(areas, (own, area) => own with { Area = area, Demand = isUniform ? area : own.Demand })];
    }

    /// <summary>
    /// A box of the system as a window in the plane. A box from 179 to -179 degrees crosses the 180th meridian.
    /// </summary>
    /// <exception cref="ArgumentException">The box is empty, or reaches a pole or beyond 2,000 km.</exception>
    public Window WindowOf(Box box)
    {
        if (Local is null)
        {
            return Window.Rectangle(box.MinX, box.MinY, box.MaxX, box.MaxY);
        }

        var conversion = new Conversion(CoordinateSystem!, this, []);
        (double west, double east) = (conversion.Unwrap(box.MinX), conversion.Unwrap(box.MaxX));
        Point[] ring = [new(west, box.MinY), new(east, box.MinY), new(east, box.MaxY), new(west, box.MaxY)];
        string? fault = ring.Select(conversion.WhyNot).FirstOrDefault(reason => reason is not null)
            ?? (west < east && box.MinY < box.MaxY ? null : "It is empty: give west, south, east, north.");
        return fault is null ? conversion.WindowOf([[ring]]) : throw new ArgumentException(fault, nameof(box));
    }

    /// <summary>
    /// About how much too long the plane makes a distance among these points of the plane, at worst: 0.001 is 0.1%.
    /// Zero unless the plane <see cref="IsProjected"/>.
    /// </summary>
    public double Distortion(IEnumerable<Point> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        return Local is null ? 0 : points.Select(Local.DistortionAt).DefaultIfEmpty().Max();
    }

    /// <summary>The same for a diagram's window and all its sites.</summary>
    public double Distortion(Diagram diagram)
    {
        ArgumentNullException.ThrowIfNull(diagram);
        return Distortion(diagram.Sites.Concat(diagram.Shapes.SelectMany(shape => shape.Corners)), diagram.Window);
    }

    /// <summary>The PROJ string of a projected plane, or else the system's name.</summary>
    public override string ToString() => Local?.ProjString ?? CoordinateSystem?.Name ?? "unknown";

    /// <summary>
    /// A result's position in the system, with a longitude within ±180 degrees unless the input's are not. It is
    /// rounded to 0.1 micrometers, so that a position from the input comes back as it was typed.
    /// </summary>
    internal Point PositionOf(Point point)
    {
        if (Local is null)
        {
            return point;
        }

        (double x, double y) = Local.Wrap(Local.ToSystem(point));
        int places = CoordinateSystem!.IsGeographic ? 12 : 7;
        return new Point(Math.Round(x, places), Math.Round(y, places));
    }

    internal double Distortion(IEnumerable<Point> sites, Window window) => Distortion(sites.Concat(window.Corners));

    internal static MapPlane Around(
        IReadOnlyList<Point> points, CoordinateSystem system, Func<int, string, Exception> fault)
    {
        if (system.Definition is not { IsCylindrical: true } definition)
        {
            return new MapPlane(system);
        }

        for (int i = 0; i < Math.Max(1, points.Count); i++)
        {
            if ((points.Count == 0 ? "It is missing." : Conversion.WhyOffEarth(points[i], system)) is string reason)
            {
                throw fault(i, $"{reason} To take the coordinates as they are, give --planar.");
            }
        }

        var plane = new MapPlane(system, new LocalPlane(definition, points));
        if (points.Select(plane.ToPlane).All(LocalPlane.IsInReach))
        {
            return plane;
        }

        int outlier = Extent.Outlier([.. points.Select(definition.ToDegrees)]);
        throw fault(
            outlier,
            $"The data reaches over 2,000 km from its middle, and {points[outlier]} is the furthest out. " +
            $"No plane keeps distances over a continent. {ExtentAdvice}");
    }
}
