using ExactVoronoi.Algebra;

namespace ExactVoronoi.Affine;

/// <summary>An exact point in homogeneous coordinates, with a positive weight. Thread-safe.</summary>
internal abstract class AffinePoint : LazyExact
{
    // A relatively wider enclosure is computed again at the next stage. This affects speed alone.
    private const double MostRelativeError = 1.0 / (1L << 44);

    public Interval X { get; private set; }

    public Interval Y { get; private set; }

    public Point Approx => new(X.Mid, Y.Mid);

    private bool IsTight => X.Radius + Y.Radius <= MostRelativeError * (Math.Abs(X.Mid) + Math.Abs(Y.Mid))
        && double.IsFinite(X.Mid + Y.Mid);

    public static AffinePoint At(RationalPoint point) => new Given(point);

    public static AffinePoint At(Point point) => new OfDoubles(point);

    /// <summary>The intersection of two lines that are not parallel.</summary>
    public static AffinePoint Of(AffineForm first, AffineForm second) => EndOn(first, second) ?? EndOn(second, first)
        ?? (first.Turn(second) > 0 ? new Intersection(first, second) : new Intersection(second, first));

    /// <summary>Whether the point is on a line by construction. False proves nothing.</summary>
    public virtual bool IsDefinedBy(AffineForm line) => false;

    /// <summary>Whether two points coincide by construction. False proves nothing.</summary>
    public virtual bool IsKnownAs(AffinePoint other) => this == other;

    /// <summary>Orders two points by x, or by y.</summary>
    public int Compare(AffinePoint other, bool byX) =>
        (byX ? X - other.X : Y - other.Y).Sign is not 0 and var sign ? sign
        : IsKnownAs(other) ? 0
        : Extended.CompareRatios(other.Extended, byX).TrySign(out sign) ? sign
        : Exact.CompareRatios(other.Exact, byX).Sign;

    public VertexDefinition Define()
    {
        Surd inverse = 1.0 / Exact.W;
        var point = new SurdPoint(Exact.X * inverse, Exact.Y * inverse);
        return point.X.IsRational && point.Y.IsRational
            ? new VertexDefinition.Exact(new RationalPoint(point.X.RationalPart, point.Y.RationalPart))
            : VertexDefinition.FromRoots(point.ToRootPoint());
    }

    /// <summary>The point to about 30 digits, and a bound of the error, which may be infinite or NaN.</summary>
    public (RealPoint<DoubleDouble> Point, double Error) Estimate()
    {
        (DoubleDouble x, double errorX) = DoubleDoubleInterval.Divide(Extended.X, Extended.W);
        (DoubleDouble y, double errorY) = DoubleDoubleInterval.Divide(Extended.Y, Extended.W);
        return (new(x, y), (errorX + errorY) * Interval.Up);
    }

    /// <summary>A point that one line was drawn through and that is on the other by construction.</summary>
    private static AffinePoint? EndOn(AffineForm drawn, AffineForm other) =>
        drawn.Carrier.Ends is not [var from, var to] ? null
        : from.IsDefinedBy(other) ? from
        : to.IsDefinedBy(other) ? to
        : null;

    private sealed class OfDoubles : AffinePoint
    {
        public OfDoubles(Point point) => (X, Y) = (point.X, point.Y);

        protected override Triple<DoubleDoubleInterval> ComputeExtended() =>
            new(DoubleDoubleInterval.From(X.Mid), DoubleDoubleInterval.From(Y.Mid), DoubleDoubleInterval.From(1));

        protected override Triple<Surd> ComputeExact() => new(X.Mid, Y.Mid, 1.0);
    }

    private sealed class Given : AffinePoint
    {
        private readonly RationalPoint point;

        public Given(RationalPoint point) => (this.point, X, Y) = (point, point.X.ToInterval(), point.Y.ToInterval());

        protected override Triple<DoubleDoubleInterval> ComputeExtended() => Round(Exact);

        protected override Triple<Surd> ComputeExact() => new(point.X, point.Y, 1.0);
    }

    private sealed class Intersection : AffinePoint
    {
        private readonly AffineForm first, second;

        /// <summary>The second line heads to the left of the first.</summary>
        public Intersection(AffineForm first, AffineForm second)
        {
            (this.first, this.second) = (first, second);
            Triple<Interval> approx = first.Approx.Cross(second.Approx);
            (X, Y) = (approx.X / approx.W, approx.Y / approx.W);
            if (!IsTight)
            {
                (X, Y) = (Extended.X.ToInterval() / Extended.W.ToInterval(),
                    Extended.Y.ToInterval() / Extended.W.ToInterval());
            }

            if (!IsTight)
            {
                (X, Y) = (Quotient(Exact.X, Exact.W), Quotient(Exact.Y, Exact.W));
            }
        }

        public override bool IsDefinedBy(AffineForm line) =>
            line.Carrier == first.Carrier || line.Carrier == second.Carrier
            || line.Name.FollowsFrom(first.Name, second.Name);

        public override bool IsKnownAs(AffinePoint other) => other.IsDefinedBy(first) && other.IsDefinedBy(second);

        protected override Triple<DoubleDoubleInterval> ComputeExtended() => first.Extended.Cross(second.Extended);

        protected override Triple<Surd> ComputeExact() => first.Exact.Cross(second.Exact);

        private static Interval Quotient(Surd dividend, Surd divisor)
        {
            double value = Dyadic.Divide(dividend.Approximate(64), divisor.Approximate(64), 64).ToDouble();
            return Interval.Rounded(value, (Interval.Roundoff * Math.Abs(value)) + Interval.Underflow);
        }
    }
}
