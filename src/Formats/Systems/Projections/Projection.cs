namespace ExactVoronoi.Formats.Systems.Projections;

/// <summary>
/// The bare formulas of a map projection: from radians east of the central meridian and north of the equator, to
/// meters east and north of the origin at the scale 1. <see cref="Definition"/> does the rest. Thread-safe.
/// </summary>
/// <remarks>
/// The methods are those of IOGP's Guidance Note 7-2. ProjNET lacks several that national grids use.
/// </remarks>
internal abstract class Projection
{
    private const int MostIterations = 30;

    /// <summary>Where the iteration of <see cref="Inverse"/> starts.</summary>
    protected virtual double CentralLatitude => 0;

    public abstract Point Forward(double longitude, double latitude);

    /// <summary>
    /// The longitude and latitude of a point, or NaN. This one is Newton's method, for formulas with no closed inverse.
    /// </summary>
    public virtual Point Inverse(Point point)
    {
        const double Step = 1e-7;
        (double longitude, double latitude) = (0, CentralLatitude);
        for (int i = 0; i < MostIterations; i++)
        {
            Point image = Forward(longitude, latitude), miss = From(image, point);
            if (double.Hypot(miss.X, miss.Y) < 1e-7)
            {
                return new Point(longitude, latitude);
            }

            Point east = From(image, Forward(longitude + Step, latitude));
            Point north = From(image, Forward(longitude, latitude + Step));
            longitude += Step * Cross(miss, north) / Cross(east, north);
            latitude += Step * Cross(east, miss) / Cross(east, north);
        }

        return new Point(double.NaN, double.NaN);

        static Point From(Point start, Point end) => new(end.X - start.X, end.Y - start.Y);

        static double Cross(Point a, Point b) => (a.X * b.Y) - (a.Y * b.X);
    }
}
