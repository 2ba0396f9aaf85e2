using ExactVoronoi.Formats.Systems.Projections;

namespace ExactVoronoi.Formats.Systems.Definitions;

/// <summary>Converts longitudes and latitudes from one datum to another, by way of WGS 84.</summary>
internal sealed class DatumChange
{
    /// <summary>What EPSG states for an accuracy that it does not know.</summary>
    public const double UnknownAccuracy = 999;

    private readonly (Ellipsoid Ellipsoid, DatumShift Shift)? from, to;

    private DatumChange()
    {
    }

    private DatumChange(Datum source, DatumShift outward, Datum target, DatumShift inward, Point middle)
    {
        Accuracy = double.Hypot(outward.Accuracy ?? 0, inward.Accuracy ?? 0);
        Overreach = Math.Max(outward.DistanceTo(middle), inward.DistanceTo(middle));
        if (!outward.IsZero || !inward.IsZero || !source.Ellipsoid.IsSameAs(target.Ellipsoid))
        {
            (from, to) = ((source.Ellipsoid, outward), (target.Ellipsoid, inward));
        }
    }

    /// <summary>In meters, as EPSG states it. Those of two shifts add up as independent errors do.</summary>
    public double Accuracy { get; }

    /// <summary>How many degrees the place is outside the area for which a shift has its accuracy.</summary>
    public double Overreach { get; }

    /// <summary>
    /// The best change for the places in a box of degrees, or null if a datum has no known shift. All places get the
    /// same one, so that neighbors stay neighbors.
    /// </summary>
    public static DatumChange? Between(Datum source, Datum target, Func<Box> places)
    {
        if (source.IsSameAs(target))
        {
            return new DatumChange();
        }

        Box box = places();
        return BestShift(source, box) is DatumShift outward && BestShift(target, box) is DatumShift inward
            ? new DatumChange(source, outward, target, inward, box.Center)
            : null;
    }

    public Point Apply(Point degrees)
    {
        if (from is not var (source, outward) || to is not var (target, inward))
        {
            return degrees;
        }

        Point moved = ToDegrees(inward.Apply(outward.Apply(ToGeocentric(degrees, source), 1), -1), target);
        return moved with { X = Extent.Unwrap(moved.X, degrees.X) };
    }

    /// <summary>The best that holds in the whole box, else the best at its middle, else the nearest.</summary>
    private static DatumShift? BestShift(Datum datum, Box box)
    {
        Point[] corners = [new(box.MinX, box.MinY), box.Center, new(box.MaxX, box.MaxY)];
        IReadOnlyList<DatumShift> shifts = datum.Shifts;
        return shifts.FirstOrDefault(shift => corners.All(corner => shift.DistanceTo(corner) == 0))
            ?? shifts.MinBy(shift => shift.DistanceTo(box.Center));
    }

    private static Point3 ToGeocentric(Point degrees, Ellipsoid ellipsoid)
    {
        double latitude = MapGrid.Radians(degrees.Y), normal = ellipsoid.NormalRadius(latitude);
        (double sin, double cos) = Math.SinCos(MapGrid.Radians(degrees.X));
        double parallel = normal * Math.Cos(latitude);
        return new Point3(
            parallel * cos, parallel * sin, normal * (1 - ellipsoid.SquaredEccentricity) * Math.Sin(latitude));
    }

    /// <summary>By Bowring's formula, which is good to a micrometer near the surface. The height is dropped.</summary>
    private static Point ToDegrees(Point3 point, Ellipsoid ellipsoid)
    {
        double e2 = ellipsoid.SquaredEccentricity, ratio = Math.Sqrt(1 - e2), parallel = double.Hypot(point.X, point.Y);
        (double sin, double cos) = Math.SinCos(Math.Atan2(point.Z, ratio * parallel));
        double latitude = Math.Atan2(
            point.Z + (e2 * ellipsoid.SemiMajor / ratio * sin * sin * sin),
            parallel - (e2 * ellipsoid.SemiMajor * cos * cos * cos));
        return new Point(double.RadiansToDegrees(Math.Atan2(point.Y, point.X)), double.RadiansToDegrees(latitude));
    }
}
