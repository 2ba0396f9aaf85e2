namespace ExactVoronoi.Formats.Input;

/// <summary>Tells coordinates that are probably longitudes and latitudes from small planar ones.</summary>
internal static class DegreeSigns
{
    private const int MostSamples = 1000;

    /// <summary>
    /// Whether nearly all are in the range of degrees, most have decimals, and they lie as places do. An example that
    /// someone typed or drew at random starts near the origin, while a town or a country lies apart from it.
    /// </summary>
    public static bool AreIn(IReadOnlyList<Point> points)
    {
        int stride = 1 + (points.Count / MostSamples);
        Point[] sample = [.. Enumerable.Range(0, points.Count / stride).Select(i => points[i * stride])];

        // Rows that failed to geocode are often at 0, 0.
        Point[] places = [.. sample.Where(point => point != default && Extent.IsDegrees(point))];
        if (places.Length < 2 || sample.Count(Extent.IsDegrees) < 0.9 * sample.Length)
        {
            return false;
        }

        Box box = Extent.Of(places);
        double gap = double.Hypot(Math.Clamp(0, box.MinX, box.MaxX), Math.Clamp(0, box.MinY, box.MaxY));
        bool isTown = gap > 5 * box.Diagonal;
        bool isCountry = gap > Math.Max(10, box.Diagonal / 2);
        bool isWorld = box is { MinX: < -100, MaxX: > 100, MinY: > -90, MaxY: < 90 };
        return (isTown && HaveDecimals(places, 2)) || ((isCountry || isWorld) && HaveDecimals(places, 3));
    }

    /// <summary>What to tell, given the option that names the system.</summary>
    public static string Warning(string flag) =>
        "The coordinates look like longitude and latitude, but no system is named, so they are taken as planar. " +
        $"If they are degrees, give {flag} EPSG:4326. If not, --planar ends this warning.";

    private static bool HaveDecimals(Point[] points, int least)
    {
        bool IsFine(double value) => Math.Round(value, least - 1) != value;
        return 2 * points.Count(point => IsFine(point.X) || IsFine(point.Y)) > points.Length;
    }
}
