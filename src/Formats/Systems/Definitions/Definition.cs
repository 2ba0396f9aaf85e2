using ExactVoronoi.Formats.Systems.Projections;

namespace ExactVoronoi.Formats.Systems.Definitions;

/// <summary>How a system's coordinates relate to degrees east of Greenwich and north, on its own datum.</summary>
internal sealed class Definition
{
    /// <summary>In meters. Texts of one system differ by up to millimeters, as they round its parameters.</summary>
    private const double SamePlace = 0.02;

    private readonly Projection? projection;

    /// <exception cref="FormatException">The parameters make no sense.</exception>
    public Definition(Datum datum, double meridian = 0, double angleUnit = 1, MapGrid? grid = null)
    {
        (Datum, Meridian, AngleUnit, Grid) = (datum, meridian, angleUnit, grid);
        if (angleUnit is <= 0 or > 60 || grid is { Scale: not (> 0.01 and < 100) } or { Unit: not (> 1e-4 and < 1e4) })
        {
            throw new FormatException("Its unit or scale is out of range.");
        }

        projection = grid?.ProjectionOn(datum.Ellipsoid);
        if (grid is not null && !HasSoundProjection(grid))
        {
            throw new FormatException("The parameters of its projection contradict each other.");
        }
    }

    public Datum Datum { get; }

    /// <summary>The prime meridian, in degrees east of Greenwich.</summary>
    public double Meridian { get; }

    /// <summary>Degrees to the unit of geographic coordinates.</summary>
    public double AngleUnit { get; }

    /// <summary>Null for a geographic system.</summary>
    public MapGrid? Grid { get; }

    /// <summary>Whether x is the longitude and y follows the latitude, so that lengths are not the ground's.</summary>
    public bool IsCylindrical => Grid is null || (projection is Cylindrical && Grid.Axes == MapGrid.EastNorth);

    /// <summary>What x gains once around the Earth, if the system <see cref="IsCylindrical"/>.</summary>
    public double Turn => projection is Cylindrical cylinder
        ? 2 * Math.PI * cylinder.Radius * Grid!.Scale / Grid.Unit
        : 360 / AngleUnit;

    /// <summary>The x of the middle of a world map.</summary>
    public double Middle => Grid is null ? 0 : Grid.FalseOrigin.X / Grid.Unit;

    /// <summary>In degrees east of Greenwich.</summary>
    public double CentralMeridian => Meridian + (Grid?.Origin.X ?? 0);

    /// <summary>Three places in degrees, not in line, around a grid's origin.</summary>
    private Point[] Probes
    {
        get
        {
            (double x, double y) = (CentralMeridian, Math.Clamp(Grid?.Origin.Y ?? 0, -80, 80));
            y = Grid is { Method: ProjectionMethod.PolarStereographic, FirstParallel: double parallel }
                ? Math.CopySign(80, parallel)
                : y;
            return [new(x + 0.1, y + 1), new(x - 1, y - 0.5), new(x + 1, y - 0.7)];
        }
    }

    /// <summary>A grid on this geographic system.</summary>
    /// <exception cref="FormatException">The parameters make no sense.</exception>
    public Definition Projected(MapGrid grid)
    {
        // Older texts of Web Mercator put it on a sphere of its own, but mean the latitudes of WGS 84.
        bool isWeb = grid.Method == ProjectionMethod.PseudoMercator
            && Datum.Ellipsoid == Datum.Wgs84.Ellipsoid.AsSphere;
        return new Definition(isWeb ? Datum.Wgs84 : Datum, Meridian, AngleUnit, grid);
    }

    /// <summary>NaN for a point that is not on the map.</summary>
    public Point ToDegrees(Point point)
    {
        if (Grid is null)
        {
            return new Point((AngleUnit * point.X) + Meridian, AngleUnit * point.Y);
        }

        (double longitude, double latitude) = projection!.Inverse(Grid.FromCoordinates(point));
        return new Point(CentralMeridian + (longitude / Math.PI * 180), latitude / Math.PI * 180);
    }

    public Point FromDegrees(Point degrees) => Grid is null
        ? new Point((degrees.X - Meridian) / AngleUnit, degrees.Y / AngleUnit)
        : Grid.ToCoordinates(projection!.Forward(
            MapGrid.Radians(Extent.Unwrap(degrees.X - CentralMeridian, 0)), MapGrid.Radians(degrees.Y)));

    /// <summary>
    /// Whether a place has coordinates that lead back to it. Far from its origin, a grid's formulas give a point that
    /// is somewhere else. A transverse one goes on over the pole, but no data is meant to be there.
    /// </summary>
    public bool Covers(Point degrees)
    {
        Point back = ToDegrees(FromDegrees(degrees));
        double across = Extent.Unwrap(back.X - degrees.X, 0) * Math.Cos(MapGrid.Radians(degrees.Y));
        return double.Hypot(across, back.Y - degrees.Y) < 1e-5
            && (projection is not TransverseMercator || Math.Abs(Extent.Unwrap(degrees.X - CentralMeridian, 0)) < 90);
    }

    public bool IsSameAs(Definition other) => Datum.IsSameAs(other.Datum) && HasCoordinatesOf(other);

    /// <summary>
    /// Whether both give a longitude and latitude the same coordinates, whatever their datums. It is tried at some
    /// places, because one grid can be written with different parameters, and even with different methods.
    /// </summary>
    public bool HasCoordinatesOf(Definition other)
    {
        double tolerance = SamePlace / (Grid?.Unit ?? (111_000 * AngleUnit));
        return Grid is null == other.Grid is null
            && Datum.Ellipsoid.IsSameAs(other.Datum.Ellipsoid)
            && Probes.All(place => Distance(FromDegrees(place), other.FromDegrees(place)) < tolerance);
    }

    /// <summary>The least and greatest length, in meters of the grid, of a meter on the ground at a place.</summary>
    public (double Least, double Most) ScaleAt(Point degrees)
    {
        const double Step = 1e-4;
        degrees = degrees with { Y = Math.Clamp(degrees.Y, -89.9, 89.9) };
        double latitude = MapGrid.Radians(degrees.Y);
        Point east = Rate(new Point(Step, 0), Datum.Ellipsoid.ParallelRadius(latitude));
        Point north = Rate(new Point(0, Step), Datum.Ellipsoid.MeridianRadius(latitude));

        // The axes of Tissot's ellipse, from the parts of the derivative that keep and that reverse angles.
        double keeping = double.Hypot(east.X + north.Y, east.Y - north.X) / 2;
        double reversing = double.Hypot(east.X - north.Y, east.Y + north.X) / 2;
        return (Math.Abs(keeping - reversing), keeping + reversing);

        Point Rate(Point step, double radius)
        {
            // Toward the central meridian, so as not to step over the map's edge.
            double sign = Extent.Unwrap(degrees.X - CentralMeridian, 0) > 0 ? -1 : 1;
            Point from = FromDegrees(degrees);
            Point to = FromDegrees(new Point(degrees.X + (sign * step.X), degrees.Y + (sign * step.Y)));
            double factor = (Grid?.Unit ?? 1) / (radius * MapGrid.Radians(Step));
            return new Point(factor * (to.X - from.X), factor * (to.Y - from.Y));
        }
    }

    private static double Distance(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    private bool HasSoundProjection(MapGrid grid)
    {
        double[] latitudes = [grid.Origin.Y, grid.FirstParallel ?? 0, grid.SecondParallel ?? 0];
        return Array.TrueForAll(latitudes, latitude => Math.Abs(latitude) <= 90)
            && FromDegrees(Probes[0]) is var (x, y) && double.IsFinite(x + y);
    }
}
