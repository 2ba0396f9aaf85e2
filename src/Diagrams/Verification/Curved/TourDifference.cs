namespace ExactVoronoi.Verification;

/// <summary>
/// The exact difference of two tours' lengths: the distances to some foci, minus those to others, minus a constant.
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

    /// <summary>
    /// Whether the curve's function is this difference or half of it, or the curve is a line on which the difference is
    /// zero.
    /// </summary>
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
    /// The sign of the difference just left of a line on which it is zero, beside a point. If the line is the bisector
    /// of two pairs of foci, the sign can change along it. It is then evaluated off the line, by 2^-64 of the point's
    /// error.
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
