namespace ExactVoronoi.Sweeping;

/// <summary>The exact point where two segments cross, as a fraction with a positive denominator.</summary>
internal readonly struct SegmentCrossing
{
    private readonly DyadicPoint numerator;
    private readonly Dyadic denominator;

    /// <summary>The segments must have exactly one point in common.</summary>
    public SegmentCrossing(SegmentGraph graph, int first, int second)
    {
        (DyadicPoint a, DyadicPoint b, DyadicPoint c) = (graph.LowOf(first), graph.HighOf(first), graph.LowOf(second));
        DyadicPoint direction = graph.HighOf(second) - c;
        (Dyadic heightOfA, Dyadic heightOfB) = (direction.Cross(a - c).Abs(), direction.Cross(b - c).Abs());
        (numerator, denominator) = ((heightOfA * b) + (heightOfB * a), heightOfA + heightOfB);
    }

    public RationalPoint Point => ((Rational)1 / denominator) * (RationalPoint)numerator;

    /// <summary>Compares in the order of the sweep.</summary>
    public int CompareTo(Point point) => (numerator.X - (denominator * point.X)).Sign is not 0 and var sign
        ? sign
        : (numerator.Y - (denominator * point.Y)).Sign;
}
