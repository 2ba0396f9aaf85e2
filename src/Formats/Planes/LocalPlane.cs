using ExactVoronoi.Formats.Systems.Projections;
using static System.FormattableString;

namespace ExactVoronoi.Formats.Planes;

/// <summary>
/// The oblique stereographic plane that touches the Earth amid some points. It keeps angles, and lengthens distances
/// by (r / 2R)^2 at r from its center, the least that any conformal map of a disk can do with a true center.
/// </summary>
internal sealed class LocalPlane
{
    /// <summary>In meters from the center. Distances are 2.5% too long there.</summary>
    public const double MaxRadius = 2_000_000;

    private const double MaxLatitude = 89;
    private const int Bands = 1024;

    private readonly Definition system;
    private readonly ConformalSphere sphere;
    private readonly Stereographic projection;
    private readonly double centerX;

    /// <param name="system">A cylindrical system.</param>
    /// <param name="points">At least one point, in that system.</param>
    public LocalPlane(Definition system, IReadOnlyList<Point> points)
    {
        Box box = Extent.Of(points.Select(system.ToDegrees), system.ToDegrees(points[0]).X);
        Center = new Point(
            Math.Round(Extent.Unwrap(box.Center.X, 0), 3) + 0.0,
            Math.Round(Math.Clamp(box.Center.Y, -MaxLatitude, MaxLatitude), 3) + 0.0);
        this.system = system;
        sphere = ConformalSphere.Gauss(Ellipsoid, MapGrid.Radians(Center.Y));
        projection = new Stereographic(sphere);

        // Longitudes from 0 to 360 are answered in kind.
        RunsPastSeam = points.Any(point => Math.Abs(point.X - system.Middle) > 0.500001 * system.Turn);
        centerX = Extent.Unwrap(system.FromDegrees(Center).X, RunsPastSeam ? points[0].X : system.Middle, system.Turn);
    }

    /// <summary>In degrees.</summary>
    public Point Center { get; }

    /// <summary>Whether the input itself has longitudes past 180 degrees.</summary>
    public bool RunsPastSeam { get; }

    public string ProjString => Invariant($"+proj=sterea +lon_0={Center.X} +lat_0={Center.Y} +a={Ellipsoid.SemiMajor}")
        + (Ellipsoid.InverseFlattening == 0 ? "" : Invariant($" +rf={Ellipsoid.InverseFlattening}"));

    private Ellipsoid Ellipsoid => system.Datum.Ellipsoid;

    /// <summary>
    /// The ellipsoid's area for a unit of the sphere's, at even steps in the sine of the sphere's latitude. It is
    /// within 1e-3 of 1 in reach of the center, and smooth, so that interpolating is good to 1e-7.
    /// </summary>
    private double[] SphereShares => field ??=
    [
        .. Enumerable.Range(0, Bands + 1)
            .Select(band => Math.Pow(sphere.ScaleAt((1 - 1e-9) * ((2.0 * band / Bands) - 1)), -2)),
    ];

    public static bool IsInReach(Point point) => double.Hypot(point.X, point.Y) <= MaxRadius;

    /// <summary>
    /// A bound of the curvature, per meter, that a straight line of a system has on another map, up to a latitude. On
    /// the ground, a line in longitude and latitude has at most 1.09 tan(latitude) / R, and one on an equal-area
    /// cylinder 1.42 tan(latitude) / R. The plane adds r / 2R^2.
    /// </summary>
    public static double Bend(Definition system, double latitude)
    {
        double factor = system.Grid?.Method == ProjectionMethod.CylindricalEqualArea ? 1.5 : 1.1;
        return ((factor * Math.Tan(double.DegreesToRadians(Math.Min(Math.Abs(latitude), 89.999)))) + 0.3) / 6.3e6;
    }

    /// <summary>The system's units to a meter, up to a latitude. Nowhere are there much fewer.</summary>
    public double UnitsPerMeter(double latitude) => system.Grid?.Method == ProjectionMethod.CylindricalEqualArea
        ? Math.Min(system.ScaleAt(default).Least, system.ScaleAt(new Point(0, latitude)).Least) / system.Grid.Unit
        : system.Turn / (2 * Math.PI * Ellipsoid.SemiMajor);

    public Point FromDegrees(Point degrees)
    {
        // Rounding leaves specks around zero, which must not be below the range of a coordinate.
        Point point = Project(degrees);
        return new Point(Math.Abs(point.X) < 1e-8 ? 0 : point.X, Math.Abs(point.Y) < 1e-8 ? 0 : point.Y);
    }

    /// <summary>The point in the system, with an x that runs on past the 180th meridian.</summary>
    public Point ToSystem(Point point)
    {
        Point image = system.FromDegrees(Unproject(point));
        return image with { X = Extent.Unwrap(image.X, centerX, system.Turn) };
    }

    /// <summary>A point of the system with its longitude within ±180 degrees, unless the input's are not.</summary>
    public Point Wrap(Point point) =>
        RunsPastSeam ? point : point with { X = Extent.Unwrap(point.X, system.Middle, system.Turn) };

    public double DistortionAt(Point point) =>
        ((point.X * point.X) + (point.Y * point.Y)) / (4 * sphere.Radius * sphere.Radius);

    /// <summary>The area on the ground of a unit of area at a point of the plane.</summary>
    public double GroundShareAt(Point point)
    {
        Direction direction = projection.OnSphere(point);
        double position = Bands * (direction.Tilted(-sphere.SinCenter, sphere.CosCenter).North + 1) / 2;
        int band = Math.Clamp((int)position, 0, Bands - 1);
        double shrink = (1 + direction.Up) / 2;
        return shrink * shrink * double.Lerp(SphereShares[band], SphereShares[band + 1], position - band);
    }

    /// <summary>The largest latitude, north or south, in a box of the plane.</summary>
    public double HighestLatitude(Box box) => (
        from x in new[] { box.MinX, Math.Clamp(0, box.MinX, box.MaxX), box.MaxX }
        from y in new[] { box.MinY, box.MaxY }
        select Math.Abs(Unproject(new Point(x, y)).Y)).Max();

    /// <summary>Whether a box holds a pole or lies behind one, where longitudes jump.</summary>
    public bool ReachesPole(Box box)
    {
        double pole = Project(new Point(Center.X, Math.CopySign(89.99, Center.Y))).Y;
        return box is { MinX: <= 0, MaxX: >= 0 } && (pole > 0 ? box.MaxY >= pole : box.MinY <= pole);
    }

    private Point Project(Point degrees) => projection.Forward(
        MapGrid.Radians(Extent.Unwrap(degrees.X, Center.X) - Center.X), MapGrid.Radians(degrees.Y));

    private Point Unproject(Point point)
    {
        (double longitude, double latitude) = projection.Inverse(point);
        return new Point(Center.X + double.RadiansToDegrees(longitude), double.RadiansToDegrees(latitude));
    }
}
