namespace ExactVoronoi.Tests.Arranging;

/// <summary>
/// A curve from two different points. A third is the focus of a parabola or lies on a hyperbola. Where that curve would
/// be degenerate, the bisector of the two takes its place.
/// </summary>
internal sealed record CurveSpec(CurveKind Kind, Point A, Point B, Point C) : IShrinkable
{
    private static readonly CurveKind[] Kinds =
    [
        CurveKind.Line, CurveKind.Ray, CurveKind.Segment, CurveKind.Segment, CurveKind.Bisector,
        CurveKind.Hyperbola, CurveKind.Hyperbola, CurveKind.Hyperbola, CurveKind.Parabola, CurveKind.Parabola,
    ];

    public bool IsValid => A != B;

    /// <summary>
    /// Curves of all kinds from a few points, so that on a lattice they often touch, overlap and concur.
    /// </summary>
    public static CurveSpec[] Among(Point[] points, int count, Random random)
    {
        Point[] pool = [.. points.Distinct()];
        return Repeat(pool.Length < 2 ? 0 : count, () =>
        {
            random.Shuffle(pool);
            return new CurveSpec(random.Pick(Kinds), pool[0], pool[1], pool[^1]);
        });
    }

    public static CurvePiece[] Pieces(CurveSpec[] curves) => Array.ConvertAll(curves, curve => curve.ToPiece());

    private CurvePiece ToPiece()
    {
        (ExactPoint a, ExactPoint b, ExactPoint c) = (ExactPoint.From(A), ExactPoint.From(B), ExactPoint.From(C));
        RootSum difference = c.DistanceTo(a) - c.DistanceTo(b);
        bool isBranch = difference.Sign != 0 && ((difference.Sign * difference) - a.DistanceTo(b)).Sign < 0;
        Line line = Line.Through(a, b);
        return Kind switch
        {
            CurveKind.Line => line,
            CurveKind.Ray => CurvePiece.Ray(a, b),
            CurveKind.Segment => CurvePiece.Segment(a, b),
            CurveKind.Hyperbola when isBranch => Hyperbola.FromFoci(a, b, difference),
            CurveKind.Parabola when line.Evaluate(c).Sign != 0 => Parabola.FromFocus(c, line),
            _ => Line.Between(a, b),
        };
    }
}
