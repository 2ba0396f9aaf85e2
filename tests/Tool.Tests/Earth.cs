using System.Globalization;

namespace ExactVoronoi.Tests;

/// <summary>Places on the WGS 84 ellipsoid, measured with no projection.</summary>
internal static class Earth
{
    private const double Radius = 6378137, SquaredEccentricity = 0.00669437999014;

    /// <summary>The distance on the ground from the chord through the Earth, to 1e-7 of it up to 100 km.</summary>
    public static double Distance(Point a, Point b)
    {
        double chord = Math.Sqrt(InSpace(a).Zip(InSpace(b), (p, q) => (p - q) * (p - q)).Sum());
        return 2 * Radius * Math.Asin(chord / (2 * Radius));
    }

    /// <summary>The area between two meridians and two parallels, in closed form.</summary>
    public static double Area(double degreesWide, double south, double north)
    {
        double semiMinorSquared = Radius * Radius * (1 - SquaredEccentricity);
        return double.DegreesToRadians(degreesWide) * semiMinorSquared / 2 * (Zone(north) - Zone(south));

        static double Zone(double latitude)
        {
            (double sin, double e) = (double.SinPi(latitude / 180), Math.Sqrt(SquaredEccentricity));
            return (sin / (1 - (e * e * sin * sin))) + (Math.Atanh(e * sin) / e);
        }
    }

    public static Point ToWebMercator(Point place) => new(
        Radius * double.DegreesToRadians(place.X), Radius * Math.Atanh(double.SinPi(place.Y / 180)));

    /// <summary>Seeded places within some degrees of one, with longitudes from -180 to 180.</summary>
    public static Point[] Scatter(Point center, double reach, int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => new Point(
            Math.Round(Math.IEEERemainder(center.X + Offset(), 360), 7), Math.Round(center.Y + Offset(), 7)))];

        double Offset() => reach * ((2 * random.NextDouble()) - 1);
    }

    public static string Table(string header, IEnumerable<Point> points) => header + "\n" + string.Concat(
        points.Select(point => string.Create(CultureInfo.InvariantCulture, $"{point.X},{point.Y}\n")));

    private static double[] InSpace(Point place)
    {
        (double sin, double cos) = double.SinCosPi(place.Y / 180);
        double normal = Radius / Math.Sqrt(1 - (SquaredEccentricity * sin * sin));
        (double east, double greenwich) = double.SinCosPi(place.X / 180);
        return [normal * cos * greenwich, normal * cos * east, normal * (1 - SquaredEccentricity) * sin];
    }
}
