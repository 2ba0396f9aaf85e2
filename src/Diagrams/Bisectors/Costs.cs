using ExactVoronoi.Intersecting;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Bisectors;

/// <summary>Makes the bisector of two labels from the difference of their costs.</summary>
internal static class Costs
{
    public static Bisector OfTours(RationalPoint[] first, RationalPoint[] second, bool open)
    {
        List<RationalPoint> Ends(RationalPoint[] stops) => open ? [stops[0]] : [stops[0], stops[^1]];
        static RootSum Inner(RationalPoint[] stops) =>
            stops.Zip(stops.Skip(1), (from, to) => from.DistanceTo(to)).Aggregate((sum, leg) => sum + leg);

        return OfDistances(Ends(first), Ends(second), Inner(second) - Inner(first));
    }

    /// <exception cref="ArgumentException">The model does not fit the sites.</exception>
    public static Bisector OfCircles(PointSet centers, CircleModel model, int first, int second)
    {
        model.ExactRadii.RequireFit(centers);
        RootSum difference = RootSum.From(model.ExactRadii.Of(first, default) - model.ExactRadii.Of(second, default));
        return OfDistances([centers.ExactAt(first).Value], [centers.ExactAt(second).Value], difference);
    }

    /// <summary>
    /// At each place of the labels, |x - a|² - |x - b|² is twice the function of the line between a and b.
    /// </summary>
    public static Bisector OfSquares(RationalPoint[] first, RationalPoint[] second, Func<int, int> weightOf)
    {
        (RationalPoint normal, Rational offset) = (default, default);
        for (int place = 0; place < first.Length; place++)
        {
            var term = Line.Bisector(first[place], second[place]);
            (normal, offset) = (normal + (weightOf(place) * term.Normal), offset + (weightOf(place) * term.Offset));
        }

        bool divides = normal != default;
        PieceSet shape = divides ? new([new Line(normal, offset)], []) : new([], [], IsPlane: offset.Sign == 0);
        return new Bisector(shape, divides, point => (normal.Dot(point) + offset).Sign);
    }

    /// <summary>The distance to an end that both labels have drops out.</summary>
    private static Bisector OfDistances(List<RationalPoint> first, List<RationalPoint> second, RootSum difference)
    {
        RationalPoint[] added = [.. first.Where(end => !second.Remove(end))];
        var zeros = new ZeroSet(added, [.. second], difference);
        (PieceSet shape, bool divides) = zeros.Find();
        return new Bisector(shape, divides, zeros.SignAt);
    }
}
