using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Bisectors;

/// <summary>The points where two labels tie, found from the difference of their costs.</summary>
/// <param name="Pieces">The points.</param>
/// <param name="Divides">Whether they are a curve, with one label winning on each side.</param>
/// <param name="SignAt">The sign of the first label's cost minus the second's.</param>
internal sealed record BisectorSet(PieceSet Pieces, bool Divides, Func<RationalPoint, int> SignAt)
{
    public static BisectorSet OfTours(PointSet sites, TourRule rule, int[] first, int[] second)
    {
        (RationalPoint[] one, RationalPoint[] other) = (PositionsOf(sites, first), PositionsOf(sites, second));
        List<RationalPoint> Ends(RationalPoint[] stops) => rule.IsOpen ? [stops[0]] : [stops[0], stops[^1]];
        static RootSum Inner(RationalPoint[] stops) =>
            stops.Zip(stops.Skip(1), (from, to) => from.DistanceTo(to)).Aggregate((sum, distance) => sum + distance);

        return OfDistances(Ends(one), Ends(other), Inner(other) - Inner(one));
    }

    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    public static BisectorSet OfCircles(PointSet centers, CircleRadii radii, int first, int second)
    {
        radii.RequireFit(centers);
        RootSum difference = RootSum.From(radii.Of(first, default) - radii.Of(second, default));
        return OfDistances([centers.ExactAt(first).Value], [centers.ExactAt(second).Value], difference);
    }

    /// <summary>
    /// At each index of the labels, |x - a|² - |x - b|² is twice the function of the bisector of a and b. So the
    /// weighted sum is a linear function too.
    /// </summary>
    public static BisectorSet OfRanks(PointSet sites, RankRule rule, int[] first, int[] second)
    {
        (RationalPoint normal, Rational offset) = (default, default);
        for (int place = 0; place < first.Length; place++)
        {
            var term = Line.Bisector(sites.ExactAt(first[place]).Value, sites.ExactAt(second[place]).Value);
            normal += rule.WeightOf(place) * term.Normal;
            offset += rule.WeightOf(place) * term.Offset;
        }

        bool divides = normal != default;
        PieceSet shape = divides ? new([new Line(normal, offset)], []) : new([], [], IsPlane: offset.Sign == 0);
        return new BisectorSet(shape, divides, point => (normal.Dot(point) + offset).Sign);
    }

    private static RationalPoint[] PositionsOf(PointSet sites, int[] label) =>
        Array.ConvertAll(label, site => sites.ExactAt(site).Value);

    /// <summary>An end that both labels share cancels out.</summary>
    private static BisectorSet OfDistances(List<RationalPoint> first, List<RationalPoint> second, RootSum difference)
    {
        RationalPoint[] added = [.. first.Where(end => !second.Remove(end))];
        var zeros = new ZeroSet(added, [.. second], difference);
        (PieceSet shape, bool divides) = zeros.Find();
        return new BisectorSet(shape, divides, zeros.SignAt);
    }
}
