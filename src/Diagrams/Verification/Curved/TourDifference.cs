using ExactVoronoi.Numerics;

namespace ExactVoronoi.Verification;

/// <summary>
/// One tour's length less another's, exactly: the distances to some foci, less those to others, less a constant.
/// </summary>
internal sealed class TourDifference
{
    private readonly RationalPoint[] added, subtracted;
    private readonly RootSum constant;

    public TourDifference(RouteDefinition definition, IReadOnlyList<int> left, IReadOnlyList<int> right)
    {
        List<Point> own = definition.Ends(left), others = definition.Ends(right);
        own.RemoveAll(others.Remove);
        (added, subtracted) = ([.. own.Select(Exactly)], [.. others.Select(Exactly)]);
        constant = definition.Inner(right) - definition.Inner(left);

        static RationalPoint Exactly(Point point) => point;
    }

    /// <summary>Whether the curve has this function, or half of it, or is a line on which this is zero.</summary>
    public bool HasCurve(Curve curve) => added.Length > 0 && curve switch
    {
        FourFocusCurve four => added.Length == 2 && IsPair(added, four.A, four.B) && IsPair(subtracted, four.C, four.D)
            && (four.Difference - constant).Sign == 0,
        Hyperbola branch => IsPair(added, branch.Left, branch.Left) && IsPair(subtracted, branch.Right, branch.Right)
            && (branch.Difference.Times(added.Length) - constant).Sign == 0,
        Line line => constant.Sign == 0 && (Mirrors(line, subtracted[0], subtracted[^1])
            || Mirrors(line, subtracted[^1], subtracted[0])),
        _ => false,
    };

    /// <summary>
    /// The sign of this just left of a line of zeros, beside a point. The sides of a line that mirrors two pairs of
    /// foci can change along it, so they are tried 2^-64 of the point's error away.
    /// </summary>
    public int SignLeftOf(Line line, RationalPoint point, double error)
    {
        if (added.Length == 1)
        {
            return line.At(added[0]).Sign;
        }

        Rational step = Math.ScaleB(error, -64) / (line.Normal.X.Abs() + line.Normal.Y.Abs());
        RationalPoint beside = point - (((line.At(point) / line.Normal.Dot(line.Normal)) + step) * line.Normal);
        return (Distances(added) - Distances(subtracted)).Sign;

        RootSum Distances(RationalPoint[] foci) => beside.DistanceTo(foci[0]) + beside.DistanceTo(foci[1]);
    }

    private static bool IsPair(RationalPoint[] foci, RationalPoint one, RationalPoint other) =>
        (foci[0] == one && foci[^1] == other) || (foci[0] == other && foci[^1] == one);

    private bool Mirrors(Line line, RationalPoint first, RationalPoint last) =>
        line.Normal != default && line.Coincides(Line.Bisector(added[0], first))
        && line.Coincides(Line.Bisector(added[^1], last));
}
