namespace ExactVoronoi.Formats.Systems.Projections;

/// <summary>The Earth's figure, and the functions of latitude, in radians, that projections share.</summary>
/// <param name="SemiMajor">In meters.</param>
/// <param name="InverseFlattening">Zero for a sphere.</param>
internal sealed record Ellipsoid(double SemiMajor, double InverseFlattening)
{
    private const int MostIterations = 20;

    public double SquaredEccentricity { get; } = SquaredEccentricityOf(InverseFlattening);

    public double Eccentricity { get; } = Math.Sqrt(SquaredEccentricityOf(InverseFlattening));

    internal Ellipsoid AsSphere => new(SemiMajor, 0);

    /// <summary>The radius of the sphere of equal area.</summary>
    public double AuthalicRadius => Math.Sqrt(ZoneArea(Math.PI / 2));

    private double SemiMinor => SemiMajor * Math.Sqrt(1 - SquaredEccentricity);

    /// <exception cref="FormatException">The numbers are far from the Earth's.</exception>
    public static Ellipsoid OfEarth(double semiMajor, double inverseFlattening) =>
        semiMajor is > 6.3e6 and < 6.4e6 && inverseFlattening is 0 or > 100
            ? new Ellipsoid(semiMajor, inverseFlattening)
            : throw new FormatException("Its ellipsoid is not the Earth's.");

    /// <summary>Whether the two differ only as much as their rounded axes do from one file to another.</summary>
    public bool IsSameAs(Ellipsoid other) => IsWithin(0.05, other);

    public bool IsWithin(double meters, Ellipsoid other) =>
        Math.Abs(SemiMajor - other.SemiMajor) < meters && Math.Abs(SemiMinor - other.SemiMinor) < meters;

    /// <summary>The radius of curvature across the meridian, ν.</summary>
    public double NormalRadius(double latitude) =>
        SemiMajor / Math.Sqrt(1 - (SquaredEccentricity * Math.Pow(Math.Sin(latitude), 2)));

    /// <summary>The radius of curvature along the meridian, ρ.</summary>
    public double MeridianRadius(double latitude) =>
        (1 - SquaredEccentricity) * Math.Pow(NormalRadius(latitude), 3) / (SemiMajor * SemiMajor);

    public double ParallelRadius(double latitude) => NormalRadius(latitude) * Math.Cos(latitude);

    /// <summary>The isometric latitude ψ: Mercator's northing on an equator of radius 1.</summary>
    public double Isometric(double latitude)
    {
        double sin = Math.Sin(latitude);
        return Math.Abs(latitude) == Math.PI / 2
            ? latitude * double.PositiveInfinity
            : Math.Asinh(sin / Math.Cos(latitude)) - (Eccentricity * Math.Atanh(Eccentricity * sin));
    }

    /// <summary>The inverse of <see cref="Isometric"/>, by Newton's method on that of the sphere.</summary>
    public double FromIsometric(double isometric)
    {
        double spherical = isometric, step = double.IsFinite(isometric) ? 1 : 0;
        for (int i = 0; i < MostIterations && Math.Abs(step) > 1e-8; i++)
        {
            double sin = Math.Tanh(spherical);
            double miss = isometric - spherical + (Eccentricity * Math.Atanh(Eccentricity * sin));
            step = miss * (1 - (SquaredEccentricity * sin * sin)) / (1 - SquaredEccentricity);
            spherical += step;
        }

        return Math.Atan(Math.Sinh(spherical));
    }

    /// <summary>The area between the equator and a parallel, for each radian of longitude.</summary>
    public double ZoneArea(double latitude) => ZoneAreaOfSine(Math.Sin(latitude));

    /// <summary>The inverse of <see cref="ZoneArea"/>, by Newton's method on the sine. NaN beyond a pole.</summary>
    public double FromZoneArea(double area)
    {
        double sin = area / ZoneAreaOfSine(1), step = 1;
        for (int i = 0; i < MostIterations && Math.Abs(step) > 1e-9; i++)
        {
            step = (area - ZoneAreaOfSine(sin)) * Math.Pow((1 - (SquaredEccentricity * sin * sin)) / SemiMinor, 2);
            sin += step;
        }

        return Math.Abs(sin) < 1 + 1e-12 ? Math.Asin(Math.Clamp(sin, -1, 1)) : double.NaN;
    }

    /// <summary>The distance from the equator along a meridian, by Helmert's series to the fourth order.</summary>
    public double MeridianArc(double latitude)
    {
        double n = ThirdFlattening(), n2 = n * n;
        return SemiMajor / (1 + n) * (
            ((1 + (n2 / 4) + (n2 * n2 / 64)) * latitude)
            - (1.5 * n * (1 - (n2 / 8)) * Math.Sin(2 * latitude))
            + (15.0 / 16 * n2 * (1 - (n2 / 4)) * Math.Sin(4 * latitude))
            - (35.0 / 48 * n2 * n * Math.Sin(6 * latitude))
            + (315.0 / 512 * n2 * n2 * Math.Sin(8 * latitude)));
    }

    /// <summary>n = (a - b) / (a + b).</summary>
    public double ThirdFlattening() => InverseFlattening == 0 ? 0 : 1 / ((2 * InverseFlattening) - 1);

    private static double SquaredEccentricityOf(double inverseFlattening) =>
        inverseFlattening == 0 ? 0 : (2 - (1 / inverseFlattening)) / inverseFlattening;

    private double ZoneAreaOfSine(double sin) => SemiMinor * SemiMinor / 2 * (
        (sin / (1 - (SquaredEccentricity * sin * sin)))
        + (Eccentricity == 0 ? sin : Math.Atanh(Eccentricity * sin) / Eccentricity));
}
