namespace ExactVoronoi.Carriers;

/// <summary>A point with sums of roots as coordinates: the end of a piece, or a crossing of a root line.</summary>
internal sealed class RootAlgebraicPoint : AlgebraicPoint
{
    private readonly Triple<Real> point;
    private readonly Func<RootPoint> solve;
    private RootPoint? value;

    private RootAlgebraicPoint(Triple<Real> point, (Interval X, Interval Y) approx, Func<RootPoint> solve)
        : base(approx.X, approx.Y) => (this.point, this.solve) = (point, solve);

    public override int Simplicity => 1;

    private RootPoint Value => value ??= solve();

    public static RootAlgebraicPoint Of(RootPoint given)
    {
        var point = new Triple<Real>(Real.Of(given.X).Sharpened(), Real.Of(given.Y).Sharpened(), Real.One);
        return new RootAlgebraicPoint(point, (point.X.Approx, point.Y.Approx), () => given);
    }

    /// <summary>The point where two straight carriers cross.</summary>
    public static RootAlgebraicPoint Crossing(Triple<Real> point, Carrier first, Carrier second)
    {
        (Interval X, Interval Y) approx = (point.X.Approx / point.W.Approx, point.Y.Approx / point.W.Approx);
        if (!double.IsFinite(approx.X.Magnitude + approx.Y.Magnitude))
        {
            BallPoint box = Enclose(point, Real.FirstBits);
            approx = (box.X.ToInterval(), box.Y.ToInterval());
        }

        return new RootAlgebraicPoint(point, approx, () =>
        {
            (RootLine a, RootLine b) = (RootLine.Of(first.Curve), RootLine.Of(second.Curve));
            RootSum share = RootSum.From(1) / ((a.A * b.B) - (a.B * b.A));
            return share * new RootPoint((a.B * b.C) - (a.C * b.B), (a.C * b.A) - (a.A * b.C));
        });
    }

    /// <summary>Whether two points, each rational or of this kind, are the same.</summary>
    public static bool Coincide(AlgebraicPoint a, AlgebraicPoint b) =>
        a == b || AreProportional(Coordinates(a), Coordinates(b));

    /// <summary>
    /// Whether both are the same line, or the same point. This needs no quotient, whose terms can double with each
    /// root.
    /// </summary>
    public static bool AreProportional(Triple<Real> a, Triple<Real> b)
    {
        Triple<Real> product = a.Cross(b);
        Real[] parts = [product.X, product.Y, product.W];
        return Array.TrueForAll(parts, part => part.Approx.Sign == 0) &&
            Array.TrueForAll(parts, part => part.Sign == 0);
    }

    public override BallPoint Enclose(int bits) => Enclose(point, bits);

    public override bool LiesOn(Carrier carrier) => carrier.Holds(point);

    public override VertexDefinition Define() =>
        new VertexDefinition.Enclosed(Enclose, () => Value.TryGetExactPoint(out ExactPoint exact) ? exact.Value : null)
        {
            Roots = () => Value,
        };

    /// <summary>
    /// Whether the point is in a window, by the parity of the walls to its east. It must not be on a wall.
    /// </summary>
    public bool IsInside(Window window) => window.Walls.Count(wall =>
    {
        RationalPoint from = window.Corners.ExactAt(wall.From).Value;
        RationalPoint to = window.Corners.ExactAt(wall.To).Value;
        int rise = IsAbove(to.Y) - IsAbove(from.Y);
        return rise != 0 && new LineCarrier(Line.Through(from, to)).SignAt(this) == -rise;
    }) % 2 == 1;

    private static Triple<Real> Coordinates(AlgebraicPoint point) => point is RationalAlgebraicPoint rational
        ? new Triple<Real>(Real.Of(rational.Value.X), Real.Of(rational.Value.Y), Real.One)
        : ((RootAlgebraicPoint)point).point;

    private static BallPoint Enclose(Triple<Real> point, int bits) => point.W.At(bits) is { Sign: not 0 } weight
        ? new BallPoint(Ball.Divide(point.X.At(bits), weight, bits), Ball.Divide(point.Y.At(bits), weight, bits))
        : Enclose(point, 2 * bits);

    /// <summary>1 if a height is above the point, and else 0.</summary>
    private int IsAbove(Rational height) => ((Real.Of(height) * point.W) - point.Y).Sign == point.W.Sign ? 1 : 0;
}
