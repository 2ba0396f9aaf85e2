using static System.FormattableString;

namespace ExactVoronoi.Formats.Systems;

/// <summary>
/// The oblique stereographic plane that touches the Earth amid some points. It keeps angles, and lengthens distances
/// by (r / 2R)^2 at r from its center, the least that any conformal map of a disk can do with a true center.
/// </summary>
internal sealed class LocalPlane
{
    /// <summary>In meters from the center. Distances are 2.5% too long there.</summary>
    public const double MaxRadius = 2_000_000;

    private const double MaxLatitude = 89;

    private readonly Definition system;
    private readonly Projection projection;
    private readonly double radius, centerX;

    /// <param name="system">A cylindrical system.</param>
    /// <param name="points">At least one point in it, all of them on the Earth.</param>
    public LocalPlane(Definition system, IReadOnlyList<Point> points)
    {
        Box box = Extent.Of(points.Select(system.ToDegrees), system.ToDegrees(points[0]).X);
        Center = new Point(
            Math.Round(Projection.Unwrap(box.Center.X, 0), 3) + 0.0,
            Math.Round(Math.Clamp(box.Center.Y, -MaxLatitude, MaxLatitude), 3) + 0.0);
        (this.system, projection) = (system, new Projection(new MapGrid(MapGrid.Stereographic, Center), system.Datum));

        // The radius of the conformal sphere: the geometric mean of the ellipsoid's two at the center.
        (double e2, double sin) = (system.Datum.SquaredEccentricity, Math.Sin(double.DegreesToRadians(Center.Y)));
        radius = system.Datum.SemiMajor * Math.Sqrt(1 - e2) / (1 - (e2 * sin * sin));

        // Longitudes from 0 to 360 are answered in kind.
        RunsPastSeam = points.Any(point => Math.Abs(point.X - system.Middle) > 0.500001 * system.Turn);
        centerX = Projection.Unwrap(
            system.FromDegrees(Center).X, RunsPastSeam ? points[0].X : system.Middle, system.Turn);
    }

    /// <summary>In degrees.</summary>
    public Point Center { get; }

    /// <summary>Whether the input itself has longitudes past 180 degrees.</summary>
    public bool RunsPastSeam { get; }

    public string ProjString =>
        Invariant($"+proj=sterea +lon_0={Center.X} +lat_0={Center.Y} +a={system.Datum.SemiMajor}")
        + (system.Datum.InverseFlattening == 0 ? "" : Invariant($" +rf={system.Datum.InverseFlattening}"));

    /// <summary>The system's units to a meter at the equator. Nowhere are there much fewer.</summary>
    public double UnitsPerMeter => system.Turn / (2 * Math.PI * system.Datum.SemiMajor);

    public static bool IsInReach(Point point) => double.Hypot(point.X, point.Y) <= MaxRadius;

    /// <summary>
    /// A bound of the curvature, per meter, that a straight line of one map has on another, up to a latitude. A line in
    /// longitude and latitude has at most 1.09 tan(latitude) / R on the ground, and the plane adds r / 2R^2.
    /// </summary>
    public static double Bend(double latitude) =>
        ((1.1 * Math.Tan(double.DegreesToRadians(Math.Min(Math.Abs(latitude), 89.999)))) + 0.3) / 6.3e6;

    public Point FromDegrees(Point degrees)
    {
        // Rounding leaves specks around zero, which must not be below the range of a coordinate.
        Point point = projection.Project(degrees);
        return new Point(Math.Abs(point.X) < 1e-12 ? 0 : point.X, Math.Abs(point.Y) < 1e-12 ? 0 : point.Y);
    }

    /// <summary>The point in the system, with an x that runs on past the 180th meridian.</summary>
    public Point ToSystem(Point point)
    {
        Point image = system.FromDegrees(projection.Unproject(point));
        return image with { X = Projection.Unwrap(image.X, centerX, system.Turn) };
    }

    public double DistortionAt(Point point) => ((point.X * point.X) + (point.Y * point.Y)) / (4 * radius * radius);

    /// <summary>The largest latitude, north or south, in a box of the plane.</summary>
    public double HighestLatitude(Box box) => (
        from x in new[] { box.MinX, Math.Clamp(0, box.MinX, box.MaxX), box.MaxX }
        from y in new[] { box.MinY, box.MaxY }
        select Math.Abs(projection.Unproject(new Point(x, y)).Y)).Max();

    /// <summary>Whether a box holds a pole or lies behind one, where longitudes jump.</summary>
    public bool ReachesPole(Box box)
    {
        double pole = projection.Project(new Point(Center.X, Math.CopySign(89.99, Center.Y))).Y;
        return box is { MinX: <= 0, MaxX: >= 0 } && (pole > 0 ? box.MaxY >= pole : box.MinY <= pole);
    }
}
