using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace ExactVoronoi.Formats.Systems;

/// <summary>An ellipsoid and its place in the Earth.</summary>
/// <param name="Key">The name in a form that GDAL's and Esri's spellings share.</param>
/// <param name="SemiMajor">In meters.</param>
/// <param name="InverseFlattening">Zero for a sphere.</param>
/// <param name="Shift">The seven Helmert parameters to WGS 84, or null if they are unknown.</param>
internal sealed record Datum(string Key, double SemiMajor, double InverseFlattening, double[]? Shift)
{
    private const double ModernSemiMajor = 6378137;

    public static Datum Wgs84 { get; } = new("WGS1984", ModernSemiMajor, 298.257223563, new double[7]);

    public double SquaredEccentricity =>
        InverseFlattening == 0 ? 0 : (2 - (1 / InverseFlattening)) / InverseFlattening;

    /// <exception cref="FormatException">The system has no plausible ellipsoid.</exception>
    public static Datum Of(WktNode system)
    {
        WktNode ellipsoid = system.Find("SPHEROID", "ELLIPSOID") ?? throw new FormatException("It has no ellipsoid.");
        (double semiMajor, double inverseFlattening) = (ellipsoid.Number(1), ellipsoid.Number(2));
        if (semiMajor is < 6.3e6 or > 6.4e6 || inverseFlattening is not (0 or > 100))
        {
            throw new FormatException("Its ellipsoid is not the Earth's.");
        }

        string key = Catalog.DatumKey(system.Find("DATUM", "ENSEMBLE")?.Name ?? "");
        double[]? shift = system.Find("TOWGS84") is WktNode stated
            ? [.. Enumerable.Range(0, 7).Select(i => i < stated.Values.Count ? stated.Number(i) : 0)]
            : Catalog.ShiftOf(key);

        // Datums on GRS 80 come from satellites, and nearly all are within two meters of WGS 84.
        return new Datum(
            key, semiMajor, inverseFlattening, shift ?? (semiMajor == ModernSemiMajor ? new double[7] : null));
    }

    public bool IsSameAs(Datum other) => Key == other.Key
        && Math.Abs(SemiMajor - other.SemiMajor) < 0.01
        && (!Key.Contains("UNKNOWN", StringComparison.Ordinal) || (Shift ?? []).SequenceEqual(other.Shift ?? []));

    /// <summary>Converts longitude and latitude to another datum. Null if a shift is unknown.</summary>
    public Func<Point, Point>? ConversionTo(Datum target)
    {
        if (IsSameAs(target) || (IsCentered() && target.IsCentered()))
        {
            return point => point;
        }

        return Shift is null || target.Shift is null ? null : Transform(ToProjNet(), target.ToProjNet());
    }

    /// <summary>ProjNET's conversion. It gives NaN for a point that it cannot convert.</summary>
    public static Func<Point, Point> Transform(
        ProjNet.CoordinateSystems.CoordinateSystem from, ProjNet.CoordinateSystems.CoordinateSystem to)
    {
        MathTransform transform =
            new CoordinateTransformationFactory().CreateFromCoordinateSystems(from, to).MathTransform;
        return point =>
        {
            try
            {
                (double x, double y) = transform.Transform(point.X, point.Y);
                return new Point(x, y);
            }
            catch (Exception e) when (e is not OutOfMemoryException)
            {
                // ProjNET throws several types, Exception itself among them, when an iteration does not converge.
                return new Point(double.NaN, double.NaN);
            }
        };
    }

    public GeographicCoordinateSystem ToProjNet()
    {
        var factory = new CoordinateSystemFactory();
        Ellipsoid ellipsoid = InverseFlattening == 0
            ? factory.CreateEllipsoid("ellipsoid", SemiMajor, SemiMajor, LinearUnit.Metre)
            : factory.CreateFlattenedSphere("ellipsoid", SemiMajor, InverseFlattening, LinearUnit.Metre);
        double[] s = Shift ?? new double[7];
        var toWgs84 = new Wgs84ConversionInfo(s[0], s[1], s[2], s[3], s[4], s[5], s[6]);
        return factory.CreateGeographicCoordinateSystem(
            "geographic",
            AngularUnit.Degrees,
            factory.CreateHorizontalDatum("datum", DatumType.HD_Geocentric, ellipsoid, toWgs84),
            PrimeMeridian.Greenwich,
            new AxisInfo("Longitude", AxisOrientationEnum.East),
            new AxisInfo("Latitude", AxisOrientationEnum.North));
    }

    private bool IsCentered() => SemiMajor == ModernSemiMajor && Shift?.All(value => value == 0) == true;
}
