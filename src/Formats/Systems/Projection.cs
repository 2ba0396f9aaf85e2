using ProjNet.CoordinateSystems;

namespace ExactVoronoi.Formats.Systems;

/// <summary>
/// Converts between degrees and a grid. ProjNET gets only the bare projection about the meridian 0, because its
/// methods differ in how they treat units, scale factors and longitudes past 180. Thread-safe.
/// </summary>
internal sealed class Projection
{
    // ProjNET's inverse stereographic projection gives the origin for every point within 6.4 m of it.
    private const double BlindRadius = 10;

    private readonly MapGrid grid;
    private readonly Func<Point, Point> forward, inverse;

    /// <exception cref="ArgumentException">The parameters contradict each other.</exception>
    public Projection(MapGrid grid, Datum datum)
    {
        var factory = new CoordinateSystemFactory();
        GeographicCoordinateSystem degrees =
            (grid.IsSpherical ? datum with { InverseFlattening = 0 } : datum).ToProjNet();
        List<ProjectionParameter> parameters =
        [
            new("latitude_of_origin", grid.Origin.Y), new("latitude_of_center", grid.Origin.Y),
            new("central_meridian", 0), new("longitude_of_center", 0),
            new("standard_parallel_1", grid.Parallels.Lower), new("standard_parallel_2", grid.Parallels.Upper),
            new("scale_factor", 1), new("false_easting", 0), new("false_northing", 0),
        ];
        ProjectedCoordinateSystem meters = factory.CreateProjectedCoordinateSystem(
            "grid",
            degrees,
            factory.CreateProjection(grid.Method, grid.Method, parameters),
            LinearUnit.Metre,
            new AxisInfo("Easting", AxisOrientationEnum.East),
            new AxisInfo("Northing", AxisOrientationEnum.North));
        (this.grid, forward, inverse) = (grid, Datum.Transform(degrees, meters), Datum.Transform(meters, degrees));
    }

    /// <summary>The longitude, give or take whole turns, that is nearest to another.</summary>
    public static double Unwrap(double longitude, double near, double turn = 360) =>
        longitude - (turn * Math.Round((longitude - near) / turn));

    public Point Project(Point degrees)
    {
        Point bare = forward(new Point(Unwrap(degrees.X, grid.Origin.X) - grid.Origin.X, degrees.Y));
        double factor = grid.Scale / grid.Unit;
        return new Point(grid.FalseOrigin.X + (factor * bare.X), grid.FalseOrigin.Y + (factor * bare.Y));
    }

    /// <summary>The longitude is within 180 degrees of the central meridian.</summary>
    public Point Unproject(Point point)
    {
        double factor = grid.Unit / grid.Scale;
        var bare = new Point(factor * (point.X - grid.FalseOrigin.X), factor * (point.Y - grid.FalseOrigin.Y));
        Point degrees = grid.Method == MapGrid.Stereographic && double.Hypot(bare.X, bare.Y) < BlindRadius
            ? InverseNearOrigin(bare)
            : inverse(bare);
        return new Point(grid.Origin.X + degrees.X, degrees.Y);
    }

    /// <summary>The chord method. Within ten meters, each step gains over three digits up to latitude 89.</summary>
    private Point InverseNearOrigin(Point bare)
    {
        const double Step = 1e-5;
        var guess = new Point(0, grid.Origin.Y);
        double eastward = forward(guess with { X = Step }).X / Step;
        double northward = forward(guess with { Y = guess.Y + Step }).Y / Step;
        for (int round = 0; round < 4; round++)
        {
            Point image = forward(guess);
            guess = new Point(guess.X + ((bare.X - image.X) / eastward), guess.Y + ((bare.Y - image.Y) / northward));
        }

        return guess;
    }
}
